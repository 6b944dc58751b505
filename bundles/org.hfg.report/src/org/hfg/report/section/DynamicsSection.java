package org.hfg.report.section;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hfg.analysis.Attempt;
import org.hfg.analysis.algebra.Complex;
import org.hfg.analysis.bondgraph.BondGraph;
import org.hfg.analysis.bondgraph.BondGraphText;
import org.hfg.analysis.lineargraph.Law;
import org.hfg.analysis.lineargraph.Laws;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Words;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.report.diagram.Diagrams;
import org.hfg.report.diagram.View;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Content;
import org.hfg.report.page.Matrix;
import org.hfg.report.page.Section;
import org.hfg.report.page.Table;
import org.hfg.report.page.Tone;
import org.hfg.report.plot.PoleMap;

/**
 * The physical parts seen as a linear graph and as a bond graph, with their laws and their state
 * equation.
 */
public final class DynamicsSection {
  /** The most branches for which a report derives laws and a state space. */
  static final int MOST_BRANCHES = 100;

  private static final int MOST_MATRIX_STATES = 12;
  private static final int MOST_OPEN_BRANCHES = 30;

  private DynamicsSection() {}

  public static Section of(SystemModel model, Allowance allowance) {
    Section section = new Section("dynamics", "Dynamics");
    if (model.branches().size() > MOST_BRANCHES) {
      return section.note(
          "The laws, the linear graph, the bond graph, the state equation, the poles and the Bode plot are left out, because "
              + tooLarge(model));
    }
    if (!model.parts().isEmpty()) {
      add(
          section,
          View.LINEAR_GRAPH.title(),
          () -> Diagrams.draw(model, View.LINEAR_GRAPH),
          drawing -> section.add(new Content.Figure(drawing)));
      add(section, "Laws", () -> Laws.of(NormalTree.of(model)), laws -> addLaws(section, laws));
      add(
          section,
          View.BOND_GRAPH.title(),
          () -> Diagrams.draw(model, View.BOND_GRAPH),
          drawing -> section.add(new Content.Figure(drawing)));
      Attempt.of(() -> BondGraphText.of(BondGraph.of(model)))
          .value()
          .ifPresent(
              text ->
                  section.add(
                      new Content.Disclosure(
                          "The bond graph as a model", List.of(new Content.Source(text)))));
      add(
          section,
          "State equation",
          () -> StateSpace.of(model),
          space -> addStateSpace(section, space, allowance));
    }
    return section;
  }

  static String tooLarge(SystemModel model) {
    return "the model has "
        + Words.count(model.branches().size(), "branch")
        + ", and a report derives them for at most "
        + MOST_BRANCHES
        + ".";
  }

  /** Shows an analysis under its heading, or says why there is none. */
  static <T> void add(Section section, String heading, Supplier<T> analysis, Consumer<T> show) {
    Attempt<T> attempt = Attempt.of(analysis);
    section.heading(heading);
    attempt.value().ifPresent(show);
    attempt.obstacle().ifPresent(obstacle -> section.note("Left out. " + obstacle.message()));
  }

  private static void addLaws(Section section, Laws laws) {
    Content all =
        new Content.Row(
            List.of(
                listing("Constitutive", laws.constitutive()),
                listing("Continuity", laws.continuity()),
                listing("Compatibility", laws.compatibility())));
    section.note(
        "As the normal tree orders them, in SI units. A source's name stands for its value.");
    section.add(
        laws.constitutive().size() <= MOST_OPEN_BRANCHES
            ? all
            : new Content.Disclosure(
                Words.count(2L * laws.constitutive().size(), "law"), List.of(all)));
  }

  private static Content listing(String title, List<Law> laws) {
    return new Content.Listing(
        title, laws.isEmpty() ? List.of("none") : laws.stream().map(Law::toString).toList());
  }

  private static void addStateSpace(Section section, StateSpace space, Allowance allowance) {
    List<String> dependent = space.tree().dependentStores().stream().map(Part::name).toList();
    if (!dependent.isEmpty()) {
      section.note(
          "Not a state, because sources or other stores fix its content: "
              + Words.names(dependent)
              + ".");
    }
    if (space.states().isEmpty()) {
      section.note("The model has no independent store, so it has no state and no pole.");
    } else {
      section.add(
          listing(
              "x′ = Ax + Bu" + (space.e().isZero() ? "" : " + Eu′") + ", in SI units",
              space.equations()));
      if (space.states().size() <= MOST_MATRIX_STATES) {
        addMatrices(section, space);
      }
      addPoles(section, space.poles());
    }
    BodePlots.addTo(section, space, allowance);
  }

  private static void addMatrices(Section section, StateSpace space) {
    List<String> states = space.states().stream().map(Variable::name).toList();
    List<String> inputs = space.inputs().stream().map(Part::name).toList();
    List<String> outputs = space.outputs().stream().map(Variable::name).toList();
    section.add(
        row(
            matrix("A", space.a()::get, states, states),
            matrix("B", space.b()::get, states, inputs),
            matrix("E", space.e()::get, states, inputs)));
    section.add(
        new Content.Disclosure(
            "The output equation, y = Cx + Du + Fu′; a matrix of zeros is not shown",
            List.of(
                row(
                    matrix("C", space.c()::get, outputs, states),
                    matrix("D", space.d()::get, outputs, inputs),
                    matrix("F", space.f()::get, outputs, inputs)))));
  }

  private static Content row(
      Optional<Content> first, Optional<Content> second, Optional<Content> third) {
    return new Content.Row(Stream.of(first, second, third).flatMap(Optional::stream).toList());
  }

  private static Optional<Content> matrix(
      String title,
      BiFunction<Integer, Integer, Double> entry,
      List<String> rows,
      List<String> columns) {
    SparseMatrix.Builder builder = new SparseMatrix.Builder(rows.size(), columns.size());
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        builder.add(row, column, entry.apply(row, column));
      }
    }
    return Optional.of(builder.build())
        .filter(matrix -> matrix.nonZeros() > 0)
        .map(matrix -> Matrix.of(title, matrix, rows::get, columns::get));
  }

  private static void addPoles(Section section, List<Complex> poles) {
    Table table =
        Table.of(
            List.of(
                "Pole [1/s]", "Frequency [rad/s]", "Damping ratio", "Time constant [s]", "Mode"),
            poles.stream().filter(pole -> pole.imaginary() >= 0).toList(),
            DynamicsSection::poleRow);
    section
        .heading("Poles")
        .add(new Content.Row(List.of(table, new Content.Figure(PoleMap.of(poles)))));
  }

  private static List<Cell> poleRow(Complex pole) {
    boolean swings = pole.imaginary() > 0;
    Cell mode =
        pole.real() > 0
            ? Cell.verdict(Tone.WARNING, "grows")
            : Cell.text(pole.real() < 0 ? "decays" : swings ? "undamped" : "holds");
    return List.of(
        Cell.number(
            Words.number(pole.real())
                + (swings ? " ± " + Words.number(pole.imaginary()) + "j" : "")),
        Cell.number(swings ? Words.number(pole.magnitude(), 4) : ""),
        Cell.number(swings ? Words.number(-pole.real() / pole.magnitude(), 4) : ""),
        Cell.number(pole.real() == 0 ? "" : Words.number(1 / Math.abs(pole.real()), 4)),
        mode);
  }
}
