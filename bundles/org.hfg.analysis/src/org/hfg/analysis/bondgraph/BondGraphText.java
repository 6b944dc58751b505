package org.hfg.analysis.bondgraph;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.core.net.Domain;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/**
 * Writes a bond graph as a model with no study. The text declares its own domains and element
 * types, and gives every value in SI with all its digits, so that it has the behaviour of its
 * source.
 */
public final class BondGraphText {
  private final BondGraph graph;
  private final List<String> names = new ArrayList<>();
  private final Set<String> types = new LinkedHashSet<>();

  private BondGraphText(BondGraph graph) {
    this.graph = graph;
    Set<String> taken =
        graph.nodes().stream().map(BondGraph.Node::name).collect(Collectors.toSet());
    Iterator<String> free =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> "j" + n)
            .filter(name -> !taken.contains(name))
            .iterator();
    graph
        .nodes()
        .forEach(
            node -> names.add(Literals.name(node.name().isEmpty() ? free.next() : node.name())));
  }

  /**
   * The text of a bond graph.
   *
   * @throws ModelException if a value comes from a series
   */
  public static String of(BondGraph graph) {
    return new BondGraphText(graph).text();
  }

  private String text() {
    graph.bonds().forEach(bond -> types.add(declaration(bond.domain())));
    StringBuilder body = new StringBuilder();
    for (BondGraph.Node node : graph.nodes()) {
      String name = names.get(node.index());
      body.append(
              node.kind().isJunction()
                  ? "    junction " + name + " : " + node.kind().symbol() + ";"
                  : "    part " + name + " : " + element(node))
          .append('\n');
    }
    body.append('\n');
    for (BondGraph.Bond bond : graph.bonds()) {
      body.append(
          "    bond "
              + names.get(bond.tail().index())
              + " -> "
              + names.get(bond.head().index())
              + ";\n");
    }
    return String.join("\n", types)
        + "\n\nsystem "
        + Literals.name(graph.model().name())
        + " {\n"
        + body
        + "}\n";
  }

  private static String declaration(Domain domain) {
    return "domain "
        + Literals.name(domain.name())
        + " { across "
        + Literals.name(domain.acrossName())
        + " ["
        + domain.acrossUnit().symbol()
        + "]; through "
        + Literals.name(domain.throughName())
        + " ["
        + domain.throughUnit().symbol()
        + "]; effort "
        + (domain.effortIsAcross() ? "across" : "through")
        + "; }";
  }

  private String element(BondGraph.Node node) {
    Part part = node.part().orElseThrow();
    Domain domain = part.branch().domain();
    String across = domain.acrossUnit().symbol();
    String through = domain.throughUnit().symbol();
    double sign = node.reversed() ? -1 : 1;
    Literals literals = new Literals(part, sign);
    if (node.kind().isTwoPort()) {
      return node.kind().symbol() + " = " + modulus(node, literals) + ";";
    } else if (part.law() instanceof DeviceLaw.AcrossStore store) {
      return type(domain, "capacitance")
          + " = "
          + literals.ratio(store.capacitance(), "(" + through + ")*s", across)
          + literals.initial(store.initial(), across);
    } else if (part.law() instanceof DeviceLaw.ThroughStore store) {
      return type(domain, "inductance")
          + " = "
          + literals.ratio(store.inductance(), "(" + across + ")*s", through)
          + literals.initial(store.initial(), through);
    } else if (part.law() instanceof DeviceLaw.Resistance resistor) {
      return type(domain, "resistance")
          + " = "
          + literals.ratio(resistor.resistance(), across, through)
          + ";";
    } else if (part.law() instanceof DeviceLaw.Conductance damper) {
      return type(domain, "conductance")
          + " = "
          + literals.ratio(damper.conductance(), through, across)
          + ";";
    } else if (part.law() instanceof DeviceLaw.AcrossSource source) {
      return type(domain, "acrossSource") + literals.value(source.value(), across);
    } else if (part.law() instanceof DeviceLaw.ThroughSource source) {
      return type(domain, "throughSource") + literals.value(source.value(), through);
    }
    return "Element { law "
        + literals.plain(((DeviceLaw.Equation) part.law()).residual())
        + " = 0; }";
  }

  /** The m of e₁ = m e₂, or the r of e₁ = r f₂. */
  private static String modulus(BondGraph.Node node, Literals literals) {
    Part part = node.part().orElseThrow();
    double ratio =
        part.law() instanceof DeviceLaw.Gyrator gyrator
            ? gyrator.ratio()
            : ((DeviceLaw.Transformer) part.law()).ratio();
    Domain first = part.branch().domain();
    Domain second = part.branches().get(1).domain();
    double modulus = first.effortIsAcross() ? ratio : 1 / ratio;
    return literals.ratio(
        node.reversed() ? -modulus : modulus,
        unit(first, true),
        unit(second, node.kind() == BondGraph.Kind.TRANSFORMER));
  }

  private static String unit(Domain domain, boolean ofEffort) {
    return (domain.effortIsAcross() == ofEffort ? domain.acrossUnit() : domain.throughUnit())
        .symbol();
  }

  private String type(Domain domain, String kind) {
    String name = Literals.name(domain.name() + "_" + kind);
    types.add("element " + name + " : " + kind + " in " + Literals.name(domain.name()) + ";");
    return name;
  }
}
