package org.hfg.solver.formulation;

import org.hfg.core.net.Constraint;
import org.hfg.core.net.Setting;
import org.hfg.core.source.Span;

/** The reason for a bound of the program: its trace back to the model. */
public sealed interface Limit {

  Span span();

  /** A setting that the model states. */
  record Stated(Setting setting, Subject subject, Span span) implements Limit {}

  /** A user's constraint. */
  record Imposed(Constraint constraint) implements Limit {
    @Override
    public Span span() {
      return constraint.span();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Imposed that && constraint == that.constraint;
    }

    @Override
    public int hashCode() {
      return constraint.name().hashCode();
    }
  }

  /** What holds without being stated, about the element or the variable with the given name. */
  record Implied(Rule rule, String name, Span span) implements Limit {}
}
