<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ardls</groupId>
    <artifactId>ardls-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ardls-checker</artifactId>
  <description>Checks a certificate in exact arithmetic, and depends on no other module of ours</description>

  <dependencies>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The heap that the checker promises to work in. -->
          <argLine>-Xmx256m</argLine>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.pitest</groupId>
        <artifactId>pitest-maven</artifactId>
        <configuration>
          <!-- The arithmetic is in method calls, which the default faults do not touch. -->
          <mutators>
            <mutator>DEFAULTS</mutator>
            <mutator>EXPERIMENTAL_NAKED_RECEIVER</mutator>
            <mutator>EXPERIMENTAL_BIG_INTEGER</mutator>
          </mutators>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
