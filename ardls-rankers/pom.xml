<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ardls</groupId>
    <artifactId>ardls-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ardls-rankers</artifactId>
  <description>SAW, WPM, TOPSIS, VIKOR and PROMETHEE II</description>

  <dependencies>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
