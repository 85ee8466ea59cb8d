<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ardls</groupId>
    <artifactId>ardls-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ardls-cli</artifactId>
  <description>The command line and its distribution</description>

  <dependencies>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-io</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-operators</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-optimizer-hipparchus</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-optimizer-ojalgo</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
