<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shunter</groupId>
    <artifactId>shunter</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>shunter-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Shunter Bundles</name>

  <modules>
    <module>model</module>
    <module>api</module>
    <module>graphs</module>
    <module>bounds</module>
    <module>planner</module>
    <module>correspondence</module>
    <module>algorithm-auto</module>
    <module>algorithm-matching</module>
    <module>algorithm-kkw</module>
    <module>algorithm-edge-coloring</module>
    <module>algorithm-item-by-item</module>
    <module>formats</module>
    <module>placement</module>
    <module>goals</module>
    <module>retarget</module>
    <module>experiments</module>
    <module>executor</module>
    <module>mover-files</module>
    <module>storages</module>
    <module>kafka</module>
    <module>kafka-live</module>
    <module>ceph</module>
    <module>shell</module>
    <module>views</module>
    <module>webconsole</module>
    <module>webconsole-javax</module>
    <module>workbench</module>
    <module>launcher</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
