<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="hfg" label="Hetero-functional Graphs (HFG)"/>
  <feature id="org.hfg.workbench.feature">
    <category name="hfg"/>
  </feature>
  <feature id="org.hfg.design.feature">
    <category name="hfg"/>
  </feature>
  <feature id="org.hfg.engine.feature">
    <category name="hfg"/>
  </feature>
  <feature id="org.hfg.ortools.feature">
    <category name="hfg"/>
  </feature>

  <!-- Only the libraries that a stock Eclipse lacks, so that no bundle of its own is replaced. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.google.protobuf"/>
  <bundle id="com.samskivert.jmustache"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.ojalgo"/>
  <bundle id="picocli"/>
</site>
