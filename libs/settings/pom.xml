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

  <artifactId>selexor-settings</artifactId>
  <description>The names of the services' settings, what each expects, and the words for a mistake in one.</description>

  <dependencies>
    <dependency>
      <groupId>org.selexor</groupId>
      <artifactId>selexor-rule-api</artifactId>
    </dependency>
  </dependencies>
</project>
