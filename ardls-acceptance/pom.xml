<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ardls</groupId>
    <artifactId>ardls-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ardls-acceptance</artifactId>
  <description>Tests that need the whole product; not shipped</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- The back ends that the tests must find. -->
    <ardls.backends>hipparchus,ojalgo</ardls.backends>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-core</artifactId>
      <scope>test</scope>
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
      <groupId>org.ardls</groupId>
      <artifactId>ardls-optimizer-hipparchus</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-optimizer-ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-io</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ardls</groupId>
      <artifactId>ardls-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <ardls.backends>${ardls.backends}</ardls.backends>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>nlopt</id>
      <properties>
        <ardls.backends>hipparchus,nlopt,ojalgo</ardls.backends>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.ardls</groupId>
          <artifactId>ardls-optimizer-nlopt</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
