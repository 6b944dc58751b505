<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hfg.design.feature" label="HFG Diagrams" version="0.1.0.qualifier" provider-name="HFG">
  <description>Block diagrams and operand nets that edit .hfg models. Needs Sirius.</description>

  <includes id="org.hfg.workbench.feature" version="0.0.0"/>

  <plugin id="org.hfg.design" version="0.0.0"/>
</feature>
