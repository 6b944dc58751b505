package org.hfg.exchange.sysml.export;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.hfg.exchange.sysml.v2.Library;
import org.hfg.model.Bond;
import org.hfg.model.BondEnd;
import org.hfg.model.Connection;
import org.hfg.model.Domain;
import org.hfg.model.ElementType;
import org.hfg.model.Junction;
import org.hfg.model.JunctionKind;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.PointDeclaration;
import org.hfg.model.Terminal;
import org.hfg.model.VariableRole;

/** Writes domains, element types, points, physical parts, junctions and bonds. */
final class PhysicalText {
  private final Naming naming;
  private final Units units;
  private final Expressions expressions;

  PhysicalText(Naming naming, Units units, Expressions expressions) {
    this.naming = naming;
    this.units = units;
    this.expressions = expressions;
  }

  void domain(Text text, Domain domain) {
    Text body =
        naming
            .body(domain)
            .block(
                "attribute " + naming.of(domain.getAcross()) + " :>> across",
                naming.body(domain.getAcross()))
            .block(
                "attribute " + naming.of(domain.getThrough()) + " :>> through",
                naming.body(domain.getThrough()))
            .set("acrossUnit", units.write(domain.getAcross().getUnit()))
            .set("throughUnit", units.write(domain.getThrough().getUnit()))
            .set(
                "effort",
                naming.of(
                    domain.getEffort() == VariableRole.THROUGH
                        ? domain.getThrough()
                        : domain.getAcross()));
    text.block("port def " + naming.of(domain) + " :> " + naming.library("Terminal"), body);
  }

  void elementType(Text text, ElementType type) {
    Text body = naming.body(type);
    if (type.getDomain() != null) {
      Stream.of("a", "b")
          .forEach(
              port -> body.line("port :>> " + port + " : " + naming.reference(type.getDomain())));
    }
    text.block(
        "part def "
            + naming.of(type)
            + " :> "
            + naming.library(Library.definitionOf(type.getKind())),
        body);
  }

  void point(Text text, Point point) {
    PointDeclaration line = point.getDeclaration();
    String domain = naming.reference(line.getDomain());
    if (line.isGround()) {
      text.block(
          "part " + naming.of(point) + " : " + naming.library("Ground"),
          naming.body(point).line("port :>> p : " + domain));
    } else {
      text.block(
          "port " + naming.of(point) + " : " + domain,
          expressions.settings(naming.body(point), line));
    }
  }

  void junction(Text text, Junction junction) {
    String kind =
        junction.getDeclaration().getKind() == JunctionKind.ZERO ? "ZeroJunction" : "OneJunction";
    text.block("part " + naming.of(junction) + " : " + naming.library(kind), naming.body(junction));
  }

  void part(Text text, Part part) {
    Text body = naming.body(part);
    if (part.getValue() != null) {
      body.set("value", expressions.write(part.getValue()));
    }
    expressions.settings(body, part);
    part.getLaws()
        .forEach(law -> body.bare("assert constraint { " + expressions.comparison(law) + " }"));
    text.block("part " + naming.of(part) + " : " + naming.reference(part.getType()), body);
    Iterator<String> ports = List.of("a", "b", "c", "d").iterator();
    for (Connection connection : part.getConnections()) {
      connect(text, part, ports.next(), connection.getFrom());
      connect(text, part, ports.next(), connection.getTo());
    }
  }

  void connect(Text text, Part part, String port, Terminal terminal) {
    boolean ground = terminal instanceof Point point && point.getDeclaration().isGround();
    text.line(
        "connect "
            + naming.of(part)
            + "."
            + port
            + " to "
            + naming.of(terminal)
            + (ground ? ".p" : ""));
  }

  void bond(Text text, Bond bond) {
    for (int i = 1; i < bond.getStages().size(); i++) {
      for (BondEnd tail : bond.getStages().get(i - 1).getEnds()) {
        for (BondEnd head : bond.getStages().get(i).getEnds()) {
          text.line(
              "connection : "
                  + naming.library("Bond")
                  + " connect "
                  + naming.reference(tail)
                  + " to "
                  + naming.reference(head));
        }
      }
    }
  }
}
