<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ordo</groupId>
    <artifactId>ordo</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>rti-fedpro</artifactId>
  <description>The HLA 4 Federate Protocol gateway.</description>

  <dependencies>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-lrc</artifactId>
    </dependency>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-handler</artifactId>
    </dependency>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-codec-http</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-exec</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Descriptors only: classes for these messages would be 370,000 lines, and half a minute of every build. -->
        <groupId>io.github.ascopes</groupId>
        <artifactId>protobuf-maven-plugin</artifactId>
        <version>3.10.3</version>
        <configuration>
          <protocVersion>${protobuf.version}</protocVersion>
          <sourceDirectories>
            <sourceDirectory>${project.basedir}/src/main/protobuf</sourceDirectory>
          </sourceDirectories>
          <javaEnabled>false</javaEnabled>
          <incrementalCompilation>false</incrementalCompilation>
          <ignoreProjectDependencies>true</ignoreProjectDependencies>
          <outputDescriptorFile>${project.build.outputDirectory}/org/ordo/fedpro/schema.binpb</outputDescriptorFile>
          <outputDescriptorIncludeImports>true</outputDescriptorIncludeImports>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
