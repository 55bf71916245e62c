<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shunter</groupId>
    <artifactId>shunter-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>shunter-testkit</artifactId>
  <name>Shunter Test Kit</name>
  <description>Seeded problems, exact optima and the contract that every algorithm keeps.</description>

  <dependencies>
    <dependency>
      <groupId>dev.shunter</groupId>
      <artifactId>shunter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
