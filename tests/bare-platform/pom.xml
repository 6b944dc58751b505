<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hfg</groupId>
    <artifactId>org.hfg.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.hfg.bare.platform</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>HFG Installed in a Bare Platform</name>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <execution>
            <id>materialize</id>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
          <!-- Installs from the update site alone. The release tests then run the result. -->
          <execution>
            <id>install-from-site</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>director</goal>
            </goals>
            <configuration>
              <repositories>${project.baseUri}../../releng/site/target/repository</repositories>
              <installIUs>org.hfg.workbench.feature.feature.group,org.hfg.ortools.feature.feature.group</installIUs>
              <destination>${project.build.directory}/products/org.hfg.bare.platform/linux/gtk/x86_64</destination>
              <profile>DefaultProfile</profile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
