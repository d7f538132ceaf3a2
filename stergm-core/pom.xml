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

  <artifactId>stergm-core</artifactId>
  <description>Formulas, blocks, estimators, simulation and checks.</description>

  <dependencies>
    <dependency>
      <groupId>org.stergm</groupId>
      <artifactId>stergm-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>0.46.1</version>
    </dependency>
    <dependency>
      <groupId>org.stergm</groupId>
      <artifactId>stergm-terms</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.stergm</groupId>
      <artifactId>stergm-samplers</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
