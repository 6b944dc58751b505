<?xml version="1.0" encoding="UTF-8"?>
<!-- The roots of the command. Tycho adds every bundle that they need. -->
<site>
  <bundle id="org.hfg.cli"/>
  <bundle id="org.hfg.solver.ortools"/>
</site>
