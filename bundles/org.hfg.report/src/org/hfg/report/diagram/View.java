package org.hfg.report.diagram;

/** The diagrams that can be drawn of a model. */
public enum View {
  BLOCKS("blocks", "Block diagram"),
  NET("net", "Engineering system net"),
  OPERAND_NETS("operand-nets", "Operand nets"),
  LINEAR_GRAPH("linear-graph", "Linear graph"),
  BOND_GRAPH("bond-graph", "Bond graph");

  private final String word;
  private final String title;

  View(String word, String title) {
    this.word = word;
    this.title = title;
  }

  /** The word that names it on a command line. */
  public String word() {
    return word;
  }

  public String title() {
    return title;
  }
}
