package org.hfg.report.text;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.analysis.algebra.Complex;
import org.hfg.analysis.algebra.Matrix;
import org.hfg.analysis.lineargraph.Law;
import org.hfg.analysis.lineargraph.Laws;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.Part;

/** Writes what {@code hfg statespace --json} prints. */
public final class StateSpaceJson {
  private StateSpaceJson() {}

  /**
   * Writes the normal tree, the laws, the matrices and the poles, and leaves the writer open.
   *
   * @throws ModelException before anything is written, if the model has no state space
   */
  public static void write(SystemModel model, Writer writer) throws IOException {
    StateSpace space = StateSpace.of(model);
    List<Complex> poles = space.poles();
    NormalTree tree = space.tree();
    Laws laws = Laws.of(tree);
    JsonOutput out = new JsonOutput(writer);
    out.line("system", model.name(), JsonWriter::value);
    out.line("states", space.states(), JsonOutput.names(Variable::name));
    out.line("inputs", space.inputs(), JsonOutput.names(Part::name));
    out.line("outputs", space.outputs(), JsonOutput.names(Variable::name));
    matrix(out, "A", space.a());
    matrix(out, "B", space.b());
    matrix(out, "C", space.c());
    matrix(out, "D", space.d());
    matrix(out, "E", space.e());
    matrix(out, "F", space.f());
    out.lines("poles", poles, StateSpaceJson::pole);
    out.line("normalTree", tree.branches(), JsonOutput.names(tree.graph()::name));
    out.line("links", tree.links(), JsonOutput.names(tree.graph()::name));
    out.line("dependentStores", tree.dependentStores(), JsonOutput.names(Part::name));
    JsonOutput.Format<Law> law = (json, equation) -> json.value(equation.toString());
    out.lines("constitutiveLaws", laws.constitutive(), law);
    out.lines("continuityLaws", laws.continuity(), law);
    out.lines("compatibilityLaws", laws.compatibility(), law);
    out.finish();
  }

  private static void matrix(JsonOutput out, String name, Matrix matrix) throws IOException {
    out.lines(
        name,
        IntStream.range(0, matrix.rows()).boxed().toList(),
        (json, row) -> {
          json.beginArray();
          for (int column = 0; column < matrix.columns(); column++) {
            JsonOutput.number(json, matrix.get(row, column));
          }
          json.endArray();
        });
  }

  private static void pole(JsonWriter json, Complex pole) throws IOException {
    json.beginObject();
    JsonOutput.number(json.name("real"), pole.real());
    JsonOutput.number(json.name("imaginary"), pole.imaginary());
    json.endObject();
  }
}
