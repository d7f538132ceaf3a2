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
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
