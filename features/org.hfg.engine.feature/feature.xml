<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hfg.engine.feature" label="HFG Engine" version="0.1.0.qualifier" provider-name="HFG">
  <description>Checks, solves and reports on models, with no window.</description>

  <requires>
    <import plugin="org.eclipse.core.runtime" version="3.34.0" match="compatible"/>
    <import plugin="org.eclipse.xtext" version="2.42.0" match="compatible"/>
    <import plugin="org.eclipse.xtext.ide" version="2.42.0" match="compatible"/>
    <import plugin="org.eclipse.elk.core" version="0.11.0" match="compatible"/>
    <import plugin="org.ojalgo" version="57.1.0" match="compatible"/>
  </requires>

  <plugin id="org.hfg.model" version="0.0.0"/>
  <plugin id="org.hfg.core" version="0.0.0"/>
  <plugin id="org.hfg.transform" version="0.0.0"/>
  <plugin id="org.hfg.language" version="0.0.0"/>
  <plugin id="org.hfg.language.ide" version="0.0.0"/>
  <plugin id="org.hfg.analysis" version="0.0.0"/>
  <plugin id="org.hfg.solver" version="0.0.0"/>
  <plugin id="org.hfg.exchange" version="0.0.0"/>
  <plugin id="org.hfg.report" version="0.0.0"/>
  <plugin id="org.hfg.api" version="0.0.0"/>
  <plugin id="org.hfg.cli" version="0.0.0"/>
  <plugin id="org.hfg.headless" version="0.0.0"/>
</feature>
