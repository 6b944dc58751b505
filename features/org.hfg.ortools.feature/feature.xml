<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.hfg.ortools.feature" label="HFG OR-Tools Back End" version="0.1.0.qualifier" provider-name="HFG">
  <description>Solves large optimizations with HiGHS and PDLP.</description>

  <plugin id="org.hfg.solver.ortools" version="0.0.0"/>
</feature>
