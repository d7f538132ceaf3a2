<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stergm</groupId>
    <artifactId>stergm</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>stergm-app</artifactId>
  <description>The command line.</description>

  <properties>
    <assembly>zip</assembly>
    <assembly.name>stergm-${project.version}</assembly.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stergm</groupId>
      <artifactId>stergm-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stergm</groupId>
      <artifactId>stergm-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stergm</groupId>
      <artifactId>stergm-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.stergm</groupId>
      <artifactId>stergm-terms</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.stergm</groupId>
      <artifactId>stergm-samplers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <!-- For Guice. This version is a named module, and runs on Java 25 without warnings. -->
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.5.0-jre</version>
      <exclusions>
        <exclusion>
          <groupId>com.google.guava</groupId>
          <artifactId>listenablefuture</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <descriptors>
            <descriptor>src/main/assembly/${assembly}.xml</descriptor>
          </descriptors>
          <finalName>${assembly.name}</finalName>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- What ./stergm builds: the program in a folder, in place of the zip. -->
      <id>launcher</id>
      <properties>
        <assembly>folder</assembly>
        <assembly.name>staged</assembly.name>
      </properties>
    </profile>
  </profiles>
</project>
