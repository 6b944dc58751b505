package org.hfg.core.study;

import org.hfg.core.source.Span;

/** A question that a model asks about its system. */
public sealed interface Study permits Simulation, Optimization {
  /** What every kind of study has. */
  StudyHead head();

  /** ΔT, in seconds or plain time. */
  double step();

  /** The number of rows in its results. */
  long rows();

  default String name() {
    return head().name();
  }

  default Span span() {
    return head().span();
  }
}
