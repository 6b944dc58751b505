package org.hfg.exchange.toolbox.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Resource;

/** A process of the file: all that it pulls is at one buffer, and all that it injects at one. */
record Leg(
    Capability capability,
    Resource origin,
    Resource destination,
    List<Arc> pulls,
    List<Arc> injects) {
  /** One leg, or one for each port of a physical part. A negative weight turns its arc round. */
  static List<Leg> of(Capability capability) {
    List<Arc> pulls = side(capability.pulls(), capability.injects());
    List<Arc> injects = side(capability.injects(), capability.pulls());
    if (!capability.isPhysical() || pulls.isEmpty() && injects.isEmpty()) {
      return List.of(
          new Leg(capability, capability.origin(), capability.destination(), pulls, injects));
    }
    List<Leg> legs = new ArrayList<>();
    for (int i = 0; i < Math.max(pulls.size(), injects.size()); i++) {
      List<Arc> pull = pulls.stream().skip(i).limit(1).toList();
      List<Arc> inject = injects.stream().skip(i).limit(1).toList();
      legs.add(new Leg(capability, buffer(pull, inject), buffer(inject, pull), pull, inject));
    }
    return legs;
  }

  private static List<Arc> side(List<Arc> own, List<Arc> opposite) {
    return Stream.concat(
            own.stream().filter(arc -> arc.weight() > 0),
            opposite.stream()
                .filter(arc -> arc.weight() < 0)
                .map(arc -> new Arc(arc.place(), -arc.weight())))
        .toList();
  }

  private static Resource buffer(List<Arc> own, List<Arc> opposite) {
    return (own.isEmpty() ? opposite : own).get(0).place().buffer();
  }

  boolean transforms() {
    return capability.kind() == Capability.Kind.TRANSFORMATION;
  }
}
