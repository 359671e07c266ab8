<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ordo</groupId>
    <artifactId>ordo</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>rti-lrc</artifactId>
  <description>The local RTI component.</description>

  <dependencies>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>fom</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>time-mgmt</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-net</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>ownership</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-collections4</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
