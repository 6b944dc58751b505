<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hfg</groupId>
    <artifactId>org.hfg.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>org.hfg.examples</artifactId>
  <packaging>pom</packaging>
  <name>HFG Examples</name>

  <properties>
    <hfg.site>${project.baseUri}../releng/site/target/repository</hfg.site>
  </properties>

  <build>
    <plugins>
      <!-- Runs every example into target/reports, on the update site that this build has made. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-eclipse-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>run-models</id>
            <phase>verify</phase>
            <goals>
              <goal>eclipse-run</goal>
            </goals>
            <configuration>
              <executionEnvironment>JavaSE-17</executionEnvironment>
              <repositories>
                <repository>
                  <id>hfg</id>
                  <layout>p2</layout>
                  <url>${hfg.site}</url>
                </repository>
                <repository>
                  <id>hfg-runtime</id>
                  <layout>p2</layout>
                  <url>${hfg.site}/runtime</url>
                </repository>
              </repositories>
              <dependencies>
                <dependency>
                  <artifactId>org.hfg.engine.feature</artifactId>
                  <type>eclipse-feature</type>
                </dependency>
                <dependency>
                  <artifactId>org.hfg.ortools.feature</artifactId>
                  <type>eclipse-feature</type>
                </dependency>
              </dependencies>
              <applicationArgs>
                <arg>-clean</arg>
                <arg>-application</arg>
                <arg>org.hfg.headless.application</arg>
                <arg>run</arg>
                <arg>${project.basedir}</arg>
                <arg>--out</arg>
                <arg>${project.build.directory}/reports</arg>
              </applicationArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
