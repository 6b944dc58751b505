<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hfg</groupId>
    <artifactId>org.hfg.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.hfg.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>HFG Workbench</name>

  <build>
    <plugins>
      <!-- Embeds the examples, from which a wizard makes a project. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${hfg.root}/examples</directory>
              <prefix>examples/</prefix>
              <excludes>
                <exclude>pom.xml</exclude>
                <exclude>target/**</exclude>
                <exclude>team-project/**</exclude>
                <exclude>diagrams/**</exclude>
                <exclude>**/results/**</exclude>
                <exclude>**/.*</exclude>
              </excludes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
