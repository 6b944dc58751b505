package org.hfg.analysis.lineargraph;

import org.hfg.core.physics.Part;

/**
 * One equation, written in the names of the result columns and in SI, with the part that it is of.
 */
public record Law(Part part, String left, String right) {
  @Override
  public String toString() {
    return left + " = " + right;
  }
}
