<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ardls</groupId>
    <artifactId>ardls-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ardls-io</artifactId>
  <description>The public front of reading and writing</description>

  <dependencies>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-checker</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-read</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-operators</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-rankers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.approvaltests</groupId>
      <artifactId>approvaltests</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>3.0.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.33.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
