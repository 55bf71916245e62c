<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shunter</groupId>
    <artifactId>shunter-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>shunter-views</artifactId>
  <name>Shunter Plan Views</name>
  <description>Sums up and indexes a plan for the page and the Eclipse view.</description>

  <dependencies>
    <dependency>
      <groupId>dev.shunter</groupId>
      <artifactId>shunter-api</artifactId>
    </dependency>
  </dependencies>
</project>
