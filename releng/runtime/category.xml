<?xml version="1.0" encoding="UTF-8"?>
<!-- What the engine takes from Eclipse, for builds that have no Eclipse. -->
<site>
  <bundle id="com.sun.jna"/>
  <bundle id="jakarta.inject.jakarta.inject-api"/>
  <bundle id="org.eclipse.core.runtime"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.equinox.launcher"/>
</site>
