<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the bundles in target/repository into the command: the folder target/hfg and its archives. -->
<project name="distribution">
  <property name="home" location="target/hfg"/>
  <property name="embedded" location="target/embedded"/>

  <target name="assemble" depends="clear, merge, train">
    <copy todir="${home}/bin">
      <fileset dir="scripts"/>
    </copy>
    <chmod file="${home}/bin/hfg" perm="755"/>
    <fixcrlf file="${home}/bin/hfg.bat" eol="crlf"/>
    <touch file="target/built" datetime="${hfg.buildStart} +0000" pattern="${maven.build.timestamp.format} Z"/>
  </target>

  <!-- Deletes rather than overwrites, so that a running command keeps the jar that it opened. -->
  <target name="clear">
    <delete file="target/built"/>
    <delete dir="${home}"/>
    <delete dir="${embedded}"/>
  </target>

  <!-- Makes one unsigned jar: Java's class archive, which speeds the start, skips signed ones. -->
  <target name="merge">
    <fileset id="bundles" dir="target/repository/plugins">
      <exclude name="org.eclipse.core.*"/>
      <exclude name="org.eclipse.osgi*"/>
      <exclude name="org.eclipse.equinox.app_*"/>
      <exclude name="org.eclipse.equinox.preferences_*"/>
      <exclude name="org.eclipse.equinox.registry_*"/>
      <exclude name="org.osgi.*"/>
    </fileset>
    <unzip dest="${embedded}">
      <fileset refid="bundles"/>
      <patternset includes="lib/*.jar"/>
      <flattenmapper/>
    </unzip>
    <move file="${embedded}/ortools-native.jar" todir="${home}/lib"/>
    <join entry="plugin.properties"/>
    <join entry="META-INF/services/org.eclipse.elk.core.data.ILayoutMetaDataProvider"/>
    <zip destfile="${embedded}/merged.zip" duplicate="preserve" compress="false">
      <zipgroupfileset refid="bundles"/>
      <zipgroupfileset dir="${embedded}" includes="*.jar"/>
    </zip>
    <jar destfile="${home}/lib/hfg.jar" duplicate="preserve" level="1">
      <manifest>
        <attribute name="Main-Class" value="org.hfg.cli.Main"/>
        <attribute name="Class-Path" value="ortools-native.jar"/>
        <attribute name="Implementation-Version" value="${unqualifiedVersion}"/>
      </manifest>
      <fileset dir="${embedded}/joined"/>
      <zipfileset src="${embedded}/merged.zip"
          excludes="META-INF/*.MF META-INF/*.SF META-INF/*.RSA **/module-info.class lib/"/>
    </jar>
    <delete dir="${embedded}"/>
  </target>

  <!-- Lists the classes that a simulation and each kind of optimization load; the start script archives them. -->
  <target name="train">
    <java jar="${home}/lib/hfg.jar" fork="true" dir="${hfg.root}" output="target/training.log">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <jvmarg value="-XX:DumpLoadedClassList=${home}/lib/hfg.classlist"/>
      <env key="XDG_CACHE_HOME" file="target/training/cache"/>
      <arg line="run examples/physical/motor.hfg examples/planning/joinery.hfg"/>
      <arg line="examples/planning/hydrogen-and-gas.hfg --solver ortools --out"/>
      <arg file="target/training"/>
    </java>
    <delete dir="target/training"/>
  </target>

  <target name="archive">
    <property name="name" value="hfg-${unqualifiedVersion}"/>
    <zip destfile="target/${name}.zip" level="1">
      <zipfileset dir="${home}" includes="bin/hfg" prefix="${name}" filemode="755"/>
      <zipfileset dir="${home}" excludes="bin/hfg lib/hfg.jsa*" prefix="${name}"/>
      <zipfileset dir="${hfg.root}" includes="README.md docs/ examples/" prefix="${name}"
          excludes="**/target/ examples/pom.xml"/>
      <zipfileset file="THIRD-PARTY.md" prefix="${name}"/>
    </zip>
    <tar destfile="target/${name}.tar.gz" compression="gzip" longfile="posix">
      <zipfileset src="target/${name}.zip"/>
    </tar>
  </target>

  <!-- Concatenates a text file that several bundles have. -->
  <macrodef name="join">
    <attribute name="entry"/>
    <sequential>
      <concat destfile="${embedded}/joined/@{entry}" fixlastline="true" encoding="ISO-8859-1">
        <restrict>
          <archives>
            <zips>
              <fileset refid="bundles"/>
            </zips>
          </archives>
          <name name="@{entry}"/>
        </restrict>
      </concat>
    </sequential>
  </macrodef>
</project>
