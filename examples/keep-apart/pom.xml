<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- This project has no parent, so that it can be copied anywhere. -->
  <groupId>dev.shunter.examples</groupId>
  <artifactId>keep-apart</artifactId>
  <version>1.0.0</version>
  <name>Keep Apart</name>
  <description>An add-on placement goal for Shunter.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <shunter.version>1.0.0</shunter.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.shunter</groupId>
      <artifactId>shunter-api</artifactId>
      <version>${shunter.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <!-- Writes the manifest and the component's description. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>bundle</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: ${project.groupId}.${project.artifactId}
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- mvn package -Dshunter.home=FOLDER takes the API from an unpacked distribution. -->
      <id>distribution</id>
      <activation>
        <property>
          <name>shunter.home</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.shunter</groupId>
          <artifactId>shunter-api</artifactId>
          <version>${shunter.version}</version>
          <scope>system</scope>
          <systemPath>${shunter.home}/bundles/core/shunter-api.jar</systemPath>
        </dependency>
        <dependency>
          <groupId>dev.shunter</groupId>
          <artifactId>shunter-model</artifactId>
          <version>${shunter.version}</version>
          <scope>system</scope>
          <systemPath>${shunter.home}/bundles/core/shunter-model.jar</systemPath>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
