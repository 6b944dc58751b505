package org.hfg.exchange.toolbox;

import org.hfg.core.source.Span;
import org.hfg.core.source.Words;

/** Something in a file's program that keeps us from finding the optimum that the toolbox finds. */
final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String kind;
  private final transient Span span;

  /** Obstacles whose words differ only in their numbers are of one kind. */
  Obstacle(Entry at, String predicate) {
    super(at.says(predicate), null, false, false);
    this.kind = predicate.replaceAll("[\\d.,]+", "");
    this.span = at.span();
  }

  static Obstacle ofLength(Entry at, String attribute, int found, String wanted) {
    return new Obstacle(
        at,
        "has "
            + Words.count(found, "item")
            + " in "
            + Words.quote(attribute)
            + ", where the toolbox needs "
            + wanted
            + ".");
  }

  String kind() {
    return kind;
  }

  Span span() {
    return span;
  }
}
