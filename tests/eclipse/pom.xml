<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.shunter</groupId>
    <artifactId>shunter-tests</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>shunter-test-eclipse</artifactId>
  <name>Shunter Eclipse Tests</name>
  <description>The p2 site in a real Equinox.</description>

  <dependencies>
    <!-- First on the class path: its jar is signed, and shares packages with other frameworks. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.shunter</groupId>
      <artifactId>shunter-harness</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- The test uses its archive as a file. Naming it has Maven build it first. -->
    <dependency>
      <groupId>dev.shunter</groupId>
      <artifactId>shunter-eclipse</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <classpathDependencyExcludes>org.apache.felix:org.apache.felix.framework</classpathDependencyExcludes>
          <systemPropertyVariables>
            <shunter.version>${project.version}</shunter.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
