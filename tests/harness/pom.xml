<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shunter</groupId>
    <artifactId>shunter-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>shunter-harness</artifactId>
  <name>Shunter Test Harness</name>
  <description>Runs the Felix distribution from tests.</description>

  <dependencies>
    <dependency>
      <groupId>dev.shunter</groupId>
      <artifactId>shunter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.shunter</groupId>
      <artifactId>shunter-launcher</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <!-- Tests use these two as files. Naming them has Maven build them first. -->
    <dependency>
      <groupId>dev.shunter</groupId>
      <artifactId>shunter-felix</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.shunter.examples</groupId>
      <artifactId>first-fit</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
