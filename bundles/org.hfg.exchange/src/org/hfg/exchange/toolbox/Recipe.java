package org.hfg.exchange.toolbox;

import java.util.List;

/** What a process takes and gives, under the name of a transformation or of a holding. */
record Recipe(boolean transforms, String name, List<Term> inputs, List<Term> outputs) {
  /** Whether it moves one operand unchanged, and bears that operand's name. */
  boolean isCarrying() {
    return !transforms && inputs.equals(List.of(new Term(name, 1))) && outputs.equals(inputs);
  }
}
