package org.hfg.exchange.physical;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Place;
import org.hfg.core.output.Cells;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.study.Simulation;
import org.hfg.exchange.Export;

/** A physical model as one flat Modelica model of the net's equations. It needs no library. */
public final class ModelicaExport {
  private final ModelicaNotation notation = new ModelicaNotation();
  private final SystemModel model;
  private final Map<Variable, Double> start;
  private final Map<Place, StringBuilder> balances = new LinkedHashMap<>();
  private final List<String> declarations = new ArrayList<>();
  private final List<String> equations = new ArrayList<>();

  private ModelicaExport(SystemModel model, Map<Variable, Double> start) {
    this.model = model;
    this.start = start;
  }

  /**
   * Exports a model.
   *
   * @param start gives the first values of the independent states alone, because Modelica makes no
   *     jump at time zero and refuses a start value too many
   */
  public static Export of(
      SystemModel model, Optional<Simulation> study, Supplier<Map<Variable, Double>> start) {
    List<Diagnostic> warnings = Simulable.check(model, study, "Modelica");
    String text = new ModelicaExport(model, start.get()).text(study);
    return Export.ofFile(out -> out.write(text), warnings);
  }

  private String text(Optional<Simulation> study) {
    for (Place place : model.net().places()) {
      if (place.role() == Place.Role.POINT) {
        declare(potentialOf(place));
        balances.put(place, new StringBuilder());
      }
    }
    model.parts().forEach(this::part);
    balances.forEach(
        (place, sum) ->
            equations.add(
                "0 ="
                    + (sum.isEmpty()
                        ? " " + potential(place)
                        : sum.toString().replaceFirst("^ \\+", ""))
                    + " "
                    + ModelicaNotation.string("continuity at " + place.name())));
    study.ifPresent(
        run ->
            equations.add(
                "annotation(experiment(StartTime = 0, StopTime = "
                    + Cells.number(run.duration())
                    + ", Interval = "
                    + Cells.number(run.step())
                    + ", Tolerance = 1e-7))"));
    String name =
        model.name().matches("[A-Z]\\w*")
                && !Set.of("Real", "Integer", "Boolean", "String").contains(model.name())
            ? model.name()
            : notation.fresh("System." + model.name());
    String description =
        model.documentation().isEmpty() ? "" : " " + ModelicaNotation.string(model.documentation());
    return "model "
        + name
        + description
        + "\n"
        + statements(declarations)
        + "equation\n"
        + statements(equations)
        + "end "
        + name
        + ";\n";
  }

  private static String statements(List<String> lines) {
    return lines.stream().map(line -> "  " + line + ";\n").collect(Collectors.joining());
  }

  private void part(Part part) {
    for (Branch branch : part.branches()) {
      declare(branch.across());
      declare(branch.through());
      equations.add(
          across(branch) + " = " + potential(branch.from()) + " - " + potential(branch.to()));
      balances.computeIfPresent(
          branch.from(), (place, sum) -> sum.append(" - ").append(through(branch)));
      balances.computeIfPresent(
          branch.to(), (place, sum) -> sum.append(" + ").append(through(branch)));
    }
    String description = ModelicaNotation.string(part.name() + " : " + part.type());
    laws(part).forEach(law -> equations.add(law + " " + description));
  }

  private List<String> laws(Part part) {
    DeviceLaw law = part.law();
    String v = across(part.branch());
    String f = through(part.branch());
    if (law instanceof DeviceLaw.AcrossSource source) {
      return List.of("-" + v + " = " + notation.of(source.value().orElseThrow()));
    } else if (law instanceof DeviceLaw.ThroughSource source) {
      return List.of(f + " = " + notation.of(source.value().orElseThrow()));
    } else if (law instanceof DeviceLaw.Resistance resistor) {
      return List.of(v + " = " + parameter(part, "resistance", resistor.resistance()) + " * " + f);
    } else if (law instanceof DeviceLaw.Conductance damper) {
      return List.of(f + " = " + parameter(part, "conductance", damper.conductance()) + " * " + v);
    } else if (law instanceof DeviceLaw.AcrossStore store) {
      return List.of(
          parameter(part, "capacitance", store.capacitance()) + " * der(" + v + ") = " + f);
    } else if (law instanceof DeviceLaw.ThroughStore store) {
      return List.of(
          parameter(part, "inductance", store.inductance()) + " * der(" + f + ") = " + v);
    } else if (law instanceof DeviceLaw.Gyrator gyrator) {
      Branch second = part.branches().get(1);
      String ratio = parameter(part, "ratio", gyrator.ratio());
      return List.of(
          v + " = " + ratio + " * " + through(second),
          "-" + across(second) + " = " + ratio + " * " + f);
    } else if (law instanceof DeviceLaw.Equation equation) {
      return List.of(notation.of(equation.left()) + " = " + notation.of(equation.right()));
    }
    return coupling(part);
  }

  private List<String> coupling(Part part) {
    List<String> laws = new ArrayList<>();
    StringBuilder sum = new StringBuilder("0 = " + across(part.branch()));
    for (Branch other : part.branches().subList(1, part.branches().size())) {
      double weight = other.weight() / part.branch().weight();
      String ratio =
          part.law() instanceof DeviceLaw.Transformer
              ? parameter(part, "ratio", weight)
              : Notation.number(weight);
      laws.add(through(other) + " = " + ratio + " * " + through(part.branch()));
      sum.append(" + ").append(ratio).append(" * ").append(across(other));
    }
    laws.add(sum.toString());
    return laws;
  }

  private String parameter(Part part, String kind, double value) {
    String name = notation.fresh(part.name() + "." + kind);
    declarations.add(
        "parameter Real "
            + name
            + " = "
            + Cells.number(value)
            + " "
            + ModelicaNotation.string("in SI, from " + part.valueText()));
    return name;
  }

  private void declare(Variable variable) {
    String first =
        start.containsKey(variable)
            ? ", start = " + Cells.number(start.get(variable)) + ", fixed = true"
            : "";
    declarations.add(
        "Real "
            + notation.variable(variable)
            + "(unit = "
            + ModelicaNotation.unit(variable.unit())
            + first
            + ")");
  }

  private Variable potentialOf(Place place) {
    return model.variables().of(Variable.Kind.POTENTIAL, place.index()).orElseThrow();
  }

  private String potential(Place place) {
    return place.role() == Place.Role.GROUND ? "0" : notation.variable(potentialOf(place));
  }

  private String across(Branch branch) {
    return notation.variable(branch.across());
  }

  private String through(Branch branch) {
    return notation.variable(branch.through());
  }
}
