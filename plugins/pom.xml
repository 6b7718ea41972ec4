<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scrambler</groupId>
    <artifactId>scrambler</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>scrambler-plugins</artifactId>
  <description>The built-in plugins: each a PF4J jar, loaded as any other is.</description>
  <packaging>pom</packaging>

  <modules>
    <module>geometries</module>
    <module>boundaries</module>
    <module>bases</module>
    <module>ensembles</module>
    <module>observables</module>
    <module>noise</module>
    <module>symmetries</module>
    <module>averaged</module>
    <module>unitary</module>
  </modules>

  <properties>
    <!-- Stored tasks are reused for as long as this stays. A plugin sets a higher one in its own pom
         when its numbers are corrected, also by a change to the API or the numerics. -->
    <plugin.revision>2</plugin.revision>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Plugin-Id>${project.artifactId}</Plugin-Id>
              <Plugin-Version>${project.version}</Plugin-Version>
              <Plugin-Requires>1.0.0</Plugin-Requires>
              <Plugin-Revision>${plugin.revision}</Plugin-Revision>
              <Plugin-Description>${project.description}</Plugin-Description>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <dependencies>
    <dependency>
      <groupId>org.scrambler</groupId>
      <artifactId>scrambler-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.scrambler</groupId>
      <artifactId>scrambler-numerics</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
