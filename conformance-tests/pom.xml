<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ordo</groupId>
    <artifactId>ordo</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>conformance-tests</artifactId>
  <description>The conformance kit, for any RTI; and Ordo's system, simulation and fault tests.</description>

  <properties>
    <!-- These are the longest tests, and little else can be built meanwhile. -->
    <forkCount>2</forkCount>
    <!-- So that the kit and the simulator start first. -->
    <surefire.runOrder>alphabetical</surefire.runOrder>
  </properties>

  <dependencies>
    <!-- The kit runs beside another RTI with nothing but itself, so its source uses the standard API alone. -->
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-lrc</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-fedpro</artifactId>
      <scope>test</scope>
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
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- A long run of the simulator repays the optimizing compiler, which the other tests go without. -->
      <id>many-seeds</id>
      <activation>
        <property>
          <name>ordo.sim.seeds</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <argLine>-XX:+UseSerialGC -Xmn200m</argLine>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
