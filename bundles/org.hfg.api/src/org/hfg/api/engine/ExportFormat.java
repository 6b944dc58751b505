package org.hfg.api.engine;

/** The formats that a model can be exported to. */
public enum ExportFormat {
  PNML,
  MTX,
  MPS,
  SPICE,
  MODELICA,
  SYSML,
  TOOLBOX
}
