package org.hfg.exchange.sysml.tree;

import java.util.List;
import org.hfg.core.source.Span;
import org.hfg.exchange.sysml.syntax.Reference;

/** A reference as a reader finds it. */
public sealed interface Target {
  /** A name that is still to be looked up. */
  record Named(Reference reference) implements Target {}

  /** An element, after the features that lead to it. */
  record Known(List<Node> path) implements Target {}

  /** An identifier that no element of the file has. */
  record Dangling(String id, Span span) implements Target {}

  /** The title of a swimlane that represents nothing. */
  record Title(String text) implements Target {}

  static Target of(Node... path) {
    return new Known(List.of(path));
  }
}
