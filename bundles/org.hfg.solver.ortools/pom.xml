<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hfg</groupId>
    <artifactId>org.hfg.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.hfg.solver.ortools</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>HFG OR-Tools Back End</name>

  <properties>
    <ortools.version>9.15.6755</ortools.version>
    <!-- Also: linux-aarch64, darwin-x86-64, darwin-aarch64 and win32-x86-64. -->
    <ortools.platform>linux-x86-64</ortools.platform>
  </properties>

  <build>
    <plugins>
      <!-- Embeds OR-Tools: a native library serves only the class loader that loaded it. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>embed</id>
            <phase>initialize</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-java</artifactId>
                  <version>${ortools.version}</version>
                  <destFileName>ortools-java.jar</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-${ortools.platform}</artifactId>
                  <version>${ortools.version}</version>
                  <destFileName>ortools-native.jar</destFileName>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
