<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shunter</groupId>
    <artifactId>shunter-features</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>shunter-eclipse</artifactId>
  <packaging>pom</packaging>
  <name>Shunter Eclipse Feature</name>
  <description>The feature and its p2 site.</description>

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
      <artifactId>shunter-workbench</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-export-maven-plugin</artifactId>
        <version>7.2.1</version>
        <executions>
          <execution>
            <id>p2-site</id>
            <goals>
              <goal>export</goal>
            </goals>
            <configuration>
              <exporter>p2</exporter>
              <attach>false</attach>
              <targetDir>${project.build.directory}/tmp</targetDir>
              <bndruns>
                <bndrun>site.bndrun</bndrun>
              </bndruns>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The exporter calls its archive "p2", and Eclipse opens only a .zip or a .jar. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>name-site</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <move file="${project.build.directory}/tmp/p2"
                      tofile="${project.build.directory}/shunter-${project.version}-p2.zip"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
