<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>pl.taryfa</groupId>
    <artifactId>taryfa</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>taryfa-storage</artifactId>
  <description>The storage tariff: its facts, files, rules and shipped versions</description>

  <dependencies>
    <dependency>
      <groupId>pl.taryfa</groupId>
      <artifactId>taryfa-common</artifactId>
    </dependency>
    <dependency>
      <groupId>pl.taryfa</groupId>
      <artifactId>taryfa-common</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
