<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.loupe</groupId>
    <artifactId>loupe-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>examples</artifactId>
  <description>The demo, the recipes, and the test that runs the manual's examples.</description>

  <dependencies>
    <dependency>
      <groupId>dev.loupe</groupId>
      <artifactId>immutables-interop</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.loupe</groupId>
      <artifactId>jackson-interop</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.loupe</groupId>
      <artifactId>reducers</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.loupe</groupId>
      <artifactId>lenses</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.vavr</groupId>
      <artifactId>vavr</artifactId>
      <version>0.11.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
