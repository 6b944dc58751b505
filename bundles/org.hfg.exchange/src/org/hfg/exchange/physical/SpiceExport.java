package org.hfg.exchange.physical;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Place;
import org.hfg.core.output.Cells;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.core.study.Simulation;
import org.hfg.exchange.Export;
import org.hfg.exchange.Identifiers;

/** A physical model as an ngspice netlist, in which every across variable is a voltage in SI. */
public final class SpiceExport {
  private static final String NOT_IN_NAMES = "\\W";
  private static final int FEWEST_STEPS = 10_000;

  private final Identifiers nodes =
      new Identifiers(
          NOT_IN_NAMES,
          "0",
          "gnd",
          "time",
          "temper",
          "hertz",
          "all",
          "pi",
          "e",
          "and",
          "or",
          "not",
          "eq",
          "ne",
          "gt",
          "lt",
          "ge",
          "le",
          "ac",
          "dc");
  private final Identifiers devices = new Identifiers(NOT_IN_NAMES);
  private final SpiceNotation notation = new SpiceNotation(nodes);
  private final Map<Place, String> nodeOf = new LinkedHashMap<>();
  private final List<String> cards = new ArrayList<>();

  private SpiceExport() {}

  public static Export of(SystemModel model, Optional<Simulation> study) {
    List<Diagnostic> warnings = Simulable.check(model, study, "SPICE");
    SpiceExport netlist = new SpiceExport();
    netlist.cards.add("System " + Identifiers.oneLine(model.name()));
    netlist.points(model);
    model.parts().forEach(netlist::part);
    netlist.cards.addAll(netlist.notation.signalCards());
    study.ifPresent(netlist::analysis);
    return Export.ofFile(out -> out.write(String.join("\n", netlist.cards) + "\n.end\n"), warnings);
  }

  private void points(SystemModel model) {
    for (Place place : model.net().places()) {
      if (place.role() == Place.Role.POINT) {
        nodeOf.put(
            place,
            nodes.fresh(
                place.name().matches("(?s)[A-Za-z].*") ? place.name() : "n" + place.name()));
        model
            .variables()
            .of(Variable.Kind.POTENTIAL, place.index())
            .ifPresent(potential -> comment("v(" + node(place) + ") is " + potential.label()));
      }
    }
  }

  private void part(Part part) {
    comment(part.name() + " : " + part.type() + " " + part.valueText());
    DeviceLaw law = part.law();
    Branch branch = part.branch();
    if (law instanceof DeviceLaw.AcrossSource source) {
      source(
          'V', part, node(branch.to()) + " " + node(branch.from()), source.value().orElseThrow());
    } else if (law instanceof DeviceLaw.ThroughSource source) {
      source('I', part, ends(branch), source.value().orElseThrow());
    } else if (law instanceof DeviceLaw.Resistance resistor) {
      card(
          resistor.resistance() == 0 ? 'V' : 'R',
          part,
          ends(branch),
          Cells.number(resistor.resistance()));
    } else if (law instanceof DeviceLaw.Conductance damper) {
      card('G', part, ends(branch) + " " + ends(branch), Cells.number(damper.conductance()));
    } else if (law instanceof DeviceLaw.AcrossStore store) {
      card(
          'C',
          part,
          ends(branch),
          Cells.number(store.capacitance()) + " IC=" + Cells.number(store.initial().orElse(0)));
    } else if (law instanceof DeviceLaw.ThroughStore store) {
      card(
          'L',
          part,
          ends(branch),
          Cells.number(store.inductance()) + " IC=" + Cells.number(store.initial().orElse(0)));
    } else if (law instanceof DeviceLaw.Gyrator gyrator) {
      Branch second = part.branches().get(1);
      card('G', part, ends(second) + " " + ends(branch), Cells.number(1 / gyrator.ratio()));
      card('G', part, ends(branch) + " " + ends(second), Cells.number(-1 / gyrator.ratio()));
    } else if (law instanceof DeviceLaw.Equation equation) {
      equation(part, equation);
    } else {
      coupling(part);
    }
  }

  private void source(char letter, Part part, String ends, Expression value) {
    if (value instanceof Expression.Constant constant) {
      card(letter, part, ends, "DC " + Cells.number(constant.value()));
    } else {
      card('B', part, ends, letter + "=" + notation.of(value));
    }
  }

  /**
   * A transformer or a junction: the first branch takes the others' voltages, and they its current.
   */
  private void coupling(Part part) {
    Branch first = part.branch();
    String node = nodes.fresh("x" + part.name());
    String meter = card('V', part, node + " " + node(first.to()), "0");
    String top = node(first.from());
    for (Branch other : part.branches().subList(1, part.branches().size())) {
      double ratio = other.weight() / first.weight();
      String below =
          other == part.branches().get(part.branches().size() - 1)
              ? node
              : nodes.fresh("x" + part.name());
      card('E', part, top + " " + below + " " + ends(other), Cells.number(-ratio));
      card('F', part, ends(other), meter + " " + Cells.number(ratio));
      top = below;
    }
    if (part.branches().size() == 1) {
      card('V', part, top + " " + node, "0");
    }
  }

  /**
   * A law not solved for either variable is a source whose voltage is its own plus the residual.
   */
  private void equation(Part part, DeviceLaw.Equation equation) {
    Branch branch = part.branch();
    String node = nodes.fresh("x" + part.name());
    String voltage = "v(" + node(branch.from()) + "," + node + ")";
    notation.define(
        branch.through(), "i(" + card('V', part, node + " " + node(branch.to()), "0") + ")");
    notation.define(branch.across(), voltage);
    String law = "V=" + voltage + " + " + notation.of(equation.residual());
    if (equation.left() instanceof Expression.Read alone
        && !equation.right().find(Expression.Read.class).contains(alone)) {
      law =
          (alone.variable().equals(branch.through()) ? "I=" : "V=") + notation.of(equation.right());
    }
    card('B', part, node(branch.from()) + " " + node, law);
  }

  private void analysis(Simulation study) {
    String longestStep = Words.number(Math.min(study.step(), study.duration() / FEWEST_STEPS));
    cards.add(".options reltol=1e-6 method=gear");
    cards.add(
        ".tran "
            + Cells.number(study.step())
            + " "
            + Cells.number(study.duration())
            + " 0 "
            + longestStep
            + " uic");
    Set<Variable> recorded = Set.copyOf(study.head().columns());
    boolean anyPoint =
        recorded.stream().anyMatch(variable -> variable.kind() == Variable.Kind.POTENTIAL);
    Set<Integer> points =
        recorded.stream()
            .filter(variable -> variable.kind() == Variable.Kind.POTENTIAL)
            .map(Variable::index)
            .collect(Collectors.toSet());
    nodeOf.forEach(
        (place, node) -> {
          if (!anyPoint || points.contains(place.index())) {
            cards.add(".print tran v(" + node + ")");
          }
        });
  }

  private String card(char letter, Part part, String ends, String value) {
    String name = devices.fresh(letter + "_" + part.name());
    cards.add(name + " " + ends + " " + value);
    return name;
  }

  private void comment(String text) {
    cards.add("* " + Identifiers.oneLine(text));
  }

  private String ends(Branch branch) {
    return node(branch.from()) + " " + node(branch.to());
  }

  private String node(Place place) {
    return nodeOf.getOrDefault(place, "0");
  }
}
