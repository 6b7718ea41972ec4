<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scrambler</groupId>
    <artifactId>scrambler</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>scrambler-testing</artifactId>
  <description>What the tests of several modules share. It is not in the package.</description>

  <dependencies>
    <dependency>
      <groupId>org.scrambler</groupId>
      <artifactId>scrambler-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
