<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hfg.workbench.feature" label="HFG Workbench" version="0.1.0.qualifier" provider-name="HFG">
  <description>The editor, launcher and views for .hfg models.</description>

  <includes id="org.hfg.engine.feature" version="0.0.0"/>

  <plugin id="org.hfg.ui" version="0.0.0"/>
</feature>
