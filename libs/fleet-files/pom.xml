<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.selexor</groupId>
    <artifactId>selexor</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>selexor-fleet-files</artifactId>
  <description>Reads lists of machines, in the formats that people have them in.</description>

  <dependencies>
    <dependency>
      <groupId>org.selexor</groupId>
      <artifactId>selexor-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.selexor</groupId>
      <artifactId>selexor-rule-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.selexor</groupId>
      <artifactId>selexor-gazetteer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>3.2</version>
    </dependency>
  </dependencies>
</project>
