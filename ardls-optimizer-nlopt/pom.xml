<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ardls</groupId>
    <artifactId>ardls-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ardls-optimizer-nlopt</artifactId>
  <description>The SLSQP optimizer of the native NLopt library as an ARDLS back end</description>

  <dependencies>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>javacpp</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <!-- Where nlopt.h and libnlopt are; bin/verify and bin/ardls set both. -->
    <nlopt.include>/usr/include</nlopt.include>
    <nlopt.lib>/usr/lib</nlopt.lib>
    <nlopt.binding>${project.build.directory}/generated-sources/javacpp</nlopt.binding>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- For NativeMemoryTest. -->
          <argLine>-Xms64m -Xmx64m -XX:+AlwaysPreTouch</argLine>
        </configuration>
      </plugin>
      <!-- In order: compile the preset, parse nlopt.h into Java, compile all Java, build the JNI library. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>preset</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <!-- Release 8 has no modules, so the preset compiles without the rest of this one. -->
              <release>8</release>
              <proc>none</proc>
              <compilerArgs combine.self="override">
                <arg>-Xlint:-options</arg>
              </compilerArgs>
              <includes>
                <include>**/NloptPreset.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.bytedeco</groupId>
        <artifactId>javacpp</artifactId>
        <version>${javacpp.version}</version>
        <configuration>
          <classPath>${project.build.outputDirectory}</classPath>
          <includePath>${nlopt.include}</includePath>
          <linkPath>${nlopt.lib}</linkPath>
        </configuration>
        <executions>
          <execution>
            <id>parse</id>
            <phase>process-sources</phase>
            <goals>
              <goal>parse</goal>
            </goals>
            <configuration>
              <classOrPackageName>org.ardls.optimizer.nlopt.binding.NloptPreset</classOrPackageName>
              <outputDirectory>${nlopt.binding}</outputDirectory>
              <targetDirectory>${nlopt.binding}</targetDirectory>
            </configuration>
          </execution>
          <execution>
            <id>build</id>
            <phase>process-classes</phase>
            <goals>
              <goal>build</goal>
            </goals>
            <configuration>
              <classOrPackageName>org.ardls.optimizer.nlopt.binding.Nlopt</classOrPackageName>
              <copyLibs>true</copyLibs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
