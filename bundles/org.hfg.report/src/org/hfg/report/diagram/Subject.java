package org.hfg.report.diagram;

import org.hfg.core.net.Capability;
import org.hfg.core.net.Place;
import org.hfg.core.source.Span;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Hit;

/** What a symbol stands for: a {@link Hit} that has no position yet. */
record Subject(Hit.Kind kind, int index, String description, Span span) {
  static Subject of(Place place) {
    String role =
        switch (place.role()) {
          case PASSAGE -> "not stored";
          case STORE -> "stored";
          case POINT -> place.operand().name() + " point";
          case GROUND -> place.operand().name() + " ground";
        };
    return new Subject(
        Hit.Kind.PLACE,
        place.index(),
        described(place.name() + " (" + role + ")", place.buffer().documentation()),
        place.span());
  }

  static Subject of(Capability capability) {
    String way =
        capability.origin().index() == capability.destination().index()
            ? ""
            : " from " + capability.origin().name() + " to " + capability.destination().name();
    String description = capability.name() + " : " + capability.process() + way;
    return new Subject(
        Hit.Kind.CAPABILITY,
        capability.index(),
        described(description, capability.resource().documentation()),
        capability.span());
  }

  static Subject other(String name, String documentation, Span span) {
    return new Subject(Hit.Kind.OTHER, -1, described(name, documentation), span);
  }

  Hit at(Box box) {
    return new Hit(box, kind, index, description, span);
  }

  private static String described(String name, String documentation) {
    return documentation.isEmpty() ? name : name + "\n" + documentation;
  }
}
