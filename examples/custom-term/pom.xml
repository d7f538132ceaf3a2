<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>custom-term</artifactId>
  <version>1.0</version>
  <description>An explicitly dynamic term, as a modular jar.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <stergm.version>1.0.0</stergm.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stergm</groupId>
      <artifactId>stergm-api</artifactId>
      <version>${stergm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.stergm</groupId>
      <artifactId>stergm-core</artifactId>
      <version>${stergm.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>custom-term</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
