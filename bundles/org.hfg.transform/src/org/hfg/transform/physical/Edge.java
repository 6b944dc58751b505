package org.hfg.transform.physical;

/** One port of a part, whose through variable goes from one node to another. */
record Edge(Node from, Node to) {
  PhysicalDomain domain() {
    return from.domain();
  }

  /** Whether its across variable is a level, and not the difference of two. */
  boolean touchesGround() {
    return from.isGround() || to.isGround();
  }
}
