<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shunter</groupId>
    <artifactId>shunter</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>shunter-features</artifactId>
  <packaging>pom</packaging>
  <name>Shunter Features</name>
  <description>What ships: the Felix distribution, the Karaf features and the Eclipse feature.</description>

  <modules>
    <module>felix</module>
    <module>karaf</module>
    <module>eclipse</module>
  </modules>
</project>
