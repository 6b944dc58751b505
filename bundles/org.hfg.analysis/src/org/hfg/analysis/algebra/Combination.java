package org.hfg.analysis.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A weighted sum of numbered variables; as an equation, it equals zero. */
public final class Combination {
  private final List<Term> terms = new ArrayList<>();

  /** A variable with its weight. */
  public record Term(int variable, Wide weight) {}

  /** The sum that holds one variable alone. */
  public static Combination of(int variable) {
    return new Combination().plus(1, variable);
  }

  /** Adds a term to this sum, and returns the sum. */
  public Combination plus(double weight, int variable) {
    return plus(Wide.of(weight), variable);
  }

  /** Adds a term to this sum, and returns the sum. */
  public Combination plus(Wide weight, int variable) {
    if (weight.high() != 0) {
      terms.add(new Term(variable, weight));
    }
    return this;
  }

  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }
}
