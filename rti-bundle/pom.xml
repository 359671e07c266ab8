<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ordo</groupId>
    <artifactId>ordo</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>rti-bundle</artifactId>
  <description>The one jar that a federate needs: API, LRC and embedded executive.</description>

  <properties>
    <built.jar>${project.build.directory}/${project.build.finalName}-shaded.jar</built.jar>
    <published.jar>${project.build.directory}/ordo-rti.jar</published.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-lrc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ordo</groupId>
      <artifactId>rti-exec</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>NOTICE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <relocations>
                <relocation>
                  <pattern>io.netty</pattern>
                  <shadedPattern>org.ordo.shaded.io.netty</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.protobuf</pattern>
                  <shadedPattern>org.ordo.shaded.com.google.protobuf</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.apache.commons</pattern>
                  <shadedPattern>org.ordo.shaded.org.apache.commons</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>ch.ethz.globis</pattern>
                  <shadedPattern>org.ordo.shaded.ch.ethz.globis</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.zoodb</pattern>
                  <shadedPattern>org.ordo.shaded.org.zoodb</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jgrapht</pattern>
                  <shadedPattern>org.ordo.shaded.org.jgrapht</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jheaps</pattern>
                  <shadedPattern>org.ordo.shaded.org.jheaps</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.jgroups</pattern>
                  <shadedPattern>org.ordo.shaded.org.jgroups</shadedPattern>
                </relocation>
                <relocation>
                  <!-- JGroups' resources and system properties must not meet those of a federate's own copy. -->
                  <pattern>^(jg-|JGROUPS_VERSION)</pattern>
                  <shadedPattern>org/ordo/shaded/$1</shadedPattern>
                  <rawString>true</rawString>
                </relocation>
                <relocation>
                  <pattern>jgroups.</pattern>
                  <shadedPattern>org.ordo.shaded.jgroups.</shadedPattern>
                  <excludes>
                    <!-- These are keys in a resource. -->
                    <exclude>jgroups.version</exclude>
                    <exclude>jgroups.codename</exclude>
                  </excludes>
                </relocation>
                <relocation>
                  <pattern>org.slf4j</pattern>
                  <shadedPattern>org.ordo.shaded.org.slf4j</shadedPattern>
                </relocation>
                <relocation>
                  <!-- SLF4J's system properties, such as slf4j.provider, are meant for the federate's own copy. -->
                  <pattern>slf4j.</pattern>
                  <shadedPattern>org.ordo.shaded.slf4j.</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>**/*.proto</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/INDEX.LIST</exclude>
                    <exclude>META-INF/io.netty.versions.properties</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/native-image/**</exclude>
                    <exclude>META-INF/services/reactor.*</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.jgroups:jgroups</artifact>
                  <excludes>
                    <exclude>*.xml</exclude>
                    <exclude>*.xsd</exclude>
                    <exclude>*.btm</exclude>
                    <exclude>LICENSE</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <!-- Only the relocated SLF4J may find this provider, so it is no ordinary resource. -->
                  <resource>META-INF/services/org.ordo.shaded.org.slf4j.spi.SLF4JServiceProvider</resource>
                  <file>src/main/shaded/slf4j-provider</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Automatic-Module-Name>org.ordo.rti</Automatic-Module-Name>
                    <Implementation-Title>Ordo</Implementation-Title>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <!-- JGroups loads the classes that these two files name, and shading leaves the names as they are. -->
            <id>relocate-jgroups-maps</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy todir="${project.build.outputDirectory}" overwrite="true" encoding="UTF-8">
                  <zipfileset src="${org.jgroups:jgroups:jar}" includes="jg-magic-map.xml jg-protocol-ids.xml"/>
                  <globmapper from="*" to="org/ordo/shaded/*"/>
                  <filterchain>
                    <replacestring from="org.jgroups" to="org.ordo.shaded.org.jgroups"/>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
