<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ordo</groupId>
    <artifactId>ordo</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>rti-api</artifactId>
  <description>The standard HLA API.</description>

  <properties>
    <!-- The MOM's service reports name each argument. -->
    <maven.compiler.parameters>true</maven.compiler.parameters>
  </properties>
</project>
