<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ordo</groupId>
    <artifactId>ordo</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>experiments</artifactId>
  <description>The demo federation and the laboratory.</description>

  <properties>
    <built.jar>${project.build.directory}/${project.build.finalName}.jar</built.jar>
    <published.jar>${project.build.directory}/ordo-experiments.jar</published.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-lrc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-exec</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
