package org.hfg.report.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hfg.analysis.algebra.Complex;
import org.hfg.analysis.algebra.Matrix;
import org.hfg.analysis.lineargraph.Law;
import org.hfg.analysis.lineargraph.Laws;
import org.hfg.analysis.lineargraph.LinearGraph;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Words;

/** Writes what {@code hfg statespace} prints. */
public final class StateSpaceText {
  private StateSpaceText() {}

  /**
   * Writes the normal tree, the laws, the matrices and the poles, and leaves the writer open.
   *
   * @throws ModelException before anything is written, if the model has no state space
   */
  public static void write(SystemModel model, Writer writer) throws IOException {
    StateSpace space = StateSpace.of(model);
    List<Complex> poles = space.poles();
    TextOutput out = new TextOutput(writer);
    out.line(
        model.name()
            + ": "
            + Words.count(space.states().size(), "state")
            + ", "
            + Words.count(space.inputs().size(), "input")
            + ", "
            + Words.count(space.outputs().size(), "output"));
    out.line(
        "x' = A x + B u + E u' and y = C x + D u + F u', in SI units. A source's name stands for its value.");
    NormalTree tree = space.tree();
    out.section("Normal tree", tree.branches(), branch -> edge(tree, branch));
    out.section("Links", tree.links(), branch -> edge(tree, branch));
    Laws laws = Laws.of(tree);
    laws(out, "Constitutive laws", laws.constitutive());
    laws(out, "Continuity laws", laws.continuity());
    laws(out, "Compatibility laws", laws.compatibility());
    laws(out, "State equation", space.equations());
    matrices(out, space);
    out.section(
        "Poles [1/s]",
        poles.stream().filter(pole -> pole.imaginary() >= 0).toList(),
        StateSpaceText::pole);
    out.finish();
  }

  private static List<String> edge(NormalTree tree, Branch branch) {
    LinearGraph graph = tree.graph();
    Part part = graph.part(branch);
    String role = graph.kind(branch).phrase();
    if (graph.kind(branch).isStore()) {
      role += tree.isDependent(part) ? ", dependent" : ", holds a state";
    }
    return List.of(
        graph.name(branch),
        branch.from().name() + " -> " + branch.to().name(),
        role,
        part.valueText());
  }

  private static void laws(TextOutput out, String heading, List<Law> laws) throws IOException {
    out.section(heading, laws, law -> List.of(law.left(), "= " + law.right()));
  }

  private static void matrices(TextOutput out, StateSpace space) throws IOException {
    List<String> states = space.states().stream().map(Variable::name).toList();
    List<String> inputs = space.inputs().stream().map(Part::name).toList();
    List<String> outputs = space.outputs().stream().map(Variable::name).toList();
    matrix(out, "A", space.a(), states, states);
    matrix(out, "B", space.b(), states, inputs);
    matrix(out, "C", space.c(), outputs, states);
    matrix(out, "D", space.d(), outputs, inputs);
    matrix(out, "E", space.e(), states, inputs);
    matrix(out, "F", space.f(), outputs, inputs);
  }

  private static void matrix(
      TextOutput out, String name, Matrix matrix, List<String> rows, List<String> columns)
      throws IOException {
    if (matrix.isZero()) {
      out.note(name, rows.isEmpty() || columns.isEmpty() ? "empty" : "all zero");
      return;
    }
    List<List<String>> cells = new ArrayList<>();
    cells.add(Stream.concat(Stream.of(""), columns.stream()).toList());
    for (int row = 0; row < rows.size(); row++) {
      List<String> line = new ArrayList<>(List.of(rows.get(row)));
      for (int column = 0; column < columns.size(); column++) {
        line.add(Words.number(matrix.get(row, column)));
      }
      cells.add(line);
    }
    out.numbers(name, cells);
  }

  private static List<String> pole(Complex pole) {
    String growth = pole.real() > 0 ? ", unstable" : "";
    if (pole.imaginary() == 0) {
      return List.of(
          pole.toString(),
          pole.real() == 0
              ? "an integrator"
              : "time constant " + Words.number(1 / pole.magnitude(), 4) + " s" + growth);
    }
    return List.of(
        Words.number(pole.real()) + " +/- " + Words.number(pole.imaginary()) + "j",
        "natural frequency "
            + Words.number(pole.magnitude() / (2 * Math.PI), 4)
            + " Hz, damping ratio "
            + Words.number(-pole.real() / pole.magnitude(), 4)
            + growth);
  }
}
