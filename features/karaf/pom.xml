<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shunter</groupId>
    <artifactId>shunter-features</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>shunter-karaf</artifactId>
  <packaging>pom</packaging>
  <name>Shunter Karaf Features</name>
  <description>The features file and the KAR.</description>

  <properties>
    <!-- For the access rules in feature.xml. Karaf matches them against the text "[word, word]".
         ${acl.only}|a|b${acl.flags} matches if each word that starts with a dash is a number, bare dashes,
         a call for help, or one of the long flags a and b. -->
    <acl.only>(?s)(?!.*[\\[\\s]-(?!(h|\\d*|-(|help</acl.only>
    <acl.flags>))[^-\\w])).*</acl.flags>
    <acl.limits>streams|duplex|no-duplex|max-parallel|rate|bandwidth|link|throttle|barriers|no-barriers</acl.limits>
    <acl.readers>viewer, manager, admin</acl.readers>
  </properties>

  <dependencies>
    <!-- The same bundles as in the Felix distribution -->
    <dependency>
      <groupId>dev.shunter</groupId>
      <artifactId>shunter-felix</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>dev.shunter</groupId>
      <artifactId>shunter-webconsole-javax</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>shunter-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>features-file</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/feature</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/feature</directory>
                  <filtering>true</filtering>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <version>${karaf.version}</version>
        <executions>
          <execution>
            <id>kar</id>
            <phase>package</phase>
            <goals>
              <goal>kar</goal>
            </goals>
            <configuration>
              <!-- Take SCR along too, so that the KAR installs without a network. -->
              <ignoreDependencyFlag>true</ignoreDependencyFlag>
              <classifier>karaf</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
