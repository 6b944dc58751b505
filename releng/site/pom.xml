<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hfg</groupId>
    <artifactId>org.hfg.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.hfg.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>HFG Update Site</name>

  <build>
    <plugins>
      <!-- The runtime goes in as a repository of its own, which an installing Eclipse never reads. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>archive</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <sync todir="target/repository/runtime">
                  <fileset dir="../runtime/target/repository"/>
                </sync>
                <zip destfile="target/hfg-site-${unqualifiedVersion}.zip"
                    basedir="target/repository" compress="false"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
