package org.hfg.report.drawing;

import org.hfg.core.source.Span;

/**
 * The part of a drawing that stands for an element of the model.
 *
 * @param index the index of the place, capability, state or transition; -1 for any other element
 * @param description what a tooltip says about it
 */
public record Hit(Box box, Kind kind, int index, String description, Span span) {
  /** The kinds of element on which a marking or a firing can be shown. */
  public enum Kind {
    PLACE,
    CAPABILITY,
    STATE,
    TRANSITION,
    OTHER
  }

  /** A hit on an element that has neither marking nor firing. */
  public static Hit other(Box box, String description, Span span) {
    return new Hit(box, Kind.OTHER, -1, description, span);
  }

  Hit moved(double dx, double dy) {
    return new Hit(box.moved(dx, dy), kind, index, description, span);
  }
}
