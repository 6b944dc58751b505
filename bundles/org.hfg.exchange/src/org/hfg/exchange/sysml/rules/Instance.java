package org.hfg.exchange.sysml.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;

/** One occurrence of a usage, at its place in the expanded system or beside it. */
public final class Instance {
  private final Instance parent;
  private final Node node;
  private final Kind kind;
  private final String name;
  private final int depth;
  private Map<Node, List<Instance>> children;

  Instance(Instance parent, Node node, Kind kind, String name) {
    this.parent = parent;
    this.node = node;
    this.kind = kind;
    this.name = name;
    this.depth = parent == null ? 1 : parent.depth + 1;
  }

  /** Null for the system, and for what stands beside it. */
  public Instance parent() {
    return parent;
  }

  public Node node() {
    return node;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  int depth() {
    return depth;
  }

  /** The instances of its features, as far as they have been made. */
  Map<Node, List<Instance>> children() {
    if (children == null) {
      children = new HashMap<>(4);
    }
    return children;
  }

  /** Its names from the root, whose own name is left out. */
  public String path() {
    return depth <= 2 ? name : parent.path() + "." + name;
  }

  /** Itself and then all that it lies in. */
  public Stream<Instance> outwards() {
    return Stream.iterate(this, Objects::nonNull, Instance::parent);
  }

  /** Whether it lies in the other, at any depth. */
  public boolean isInside(Instance other) {
    return depth > other.depth && sharedDepth(other) == other.depth;
  }

  /** The depth of the deepest instance that is or holds both; zero if there is none. */
  int sharedDepth(Instance other) {
    Instance mine = this;
    Instance theirs = other;
    while (mine != theirs && mine != null && theirs != null) {
      if (mine.depth >= theirs.depth) {
        mine = mine.parent;
      } else {
        theirs = theirs.parent;
      }
    }
    return mine != null && mine == theirs ? mine.depth : 0;
  }
}
