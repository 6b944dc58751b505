package org.hfg.analysis.statespace;

import java.util.ArrayList;
import java.util.List;
import org.hfg.analysis.algebra.Complex;
import org.hfg.analysis.algebra.Matrix;
import org.hfg.analysis.lineargraph.Law;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.analysis.lineargraph.Sum;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Place;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/**
 * The equations x′ = Ax + Bu + Eu′ and y = Cx + Du + Fu′ of a linear physical model, in SI.
 *
 * @param inputs the sources, and any linear law with a term of its own; see {@link StaticLaw}
 * @param start the column x − Eu at time zero, once the stores that depend on each other have
 *     shared their stated contents
 */
public record StateSpace(
    NormalTree tree,
    List<Variable> states,
    List<Part> inputs,
    List<Variable> outputs,
    Matrix a,
    Matrix b,
    Matrix c,
    Matrix d,
    Matrix e,
    Matrix f,
    Matrix start) {
  /** The most states that are derived. */
  public static final int MOST_STATES = 200;

  /**
   * The state space of a model, whose outputs are the default columns of a simulation.
   *
   * @throws ModelException if the model is not physical, not linear, too large or ill-posed
   */
  public static StateSpace of(SystemModel model) {
    return of(NormalTree.of(model), defaultOutputs(model));
  }

  /**
   * The state space with the given physical variables as its outputs.
   *
   * @throws ModelException if the model is not linear, too large or ill-posed
   */
  public static StateSpace of(NormalTree tree, List<Variable> outputs) {
    return new Derivation(tree).stateSpace(outputs);
  }

  private static List<Variable> defaultOutputs(SystemModel model) {
    List<Variable> outputs = new ArrayList<>();
    for (Place place : model.net().places()) {
      if (place.role() == Place.Role.POINT && !place.buffer().implied()) {
        model.variables().of(Variable.Kind.POTENTIAL, place.index()).ifPresent(outputs::add);
      }
    }
    for (Part part : model.parts()) {
      if (!(part.law() instanceof DeviceLaw.Junction)) {
        part.branches()
            .forEach(branch -> outputs.addAll(List.of(branch.through(), branch.across())));
      } else if (!part.resource().implied()) {
        outputs.add(part.branch().through());
      }
    }
    return outputs;
  }

  /** The eigenvalues of A in 1/s, the slowest first; of a pair, the upper one first. */
  public List<Complex> poles() {
    return Poles.of(a);
  }

  /** The state equation, one line for each state. */
  public List<Law> equations() {
    List<Part> stores = tree.independentStores();
    List<Law> equations = new ArrayList<>();
    for (int row = 0; row < states.size(); row++) {
      Sum sum = new Sum();
      for (int state = 0; state < states.size(); state++) {
        sum.plus(a.get(row, state), states.get(state).name());
      }
      for (int input = 0; input < inputs.size(); input++) {
        String name = inputs.get(input).name();
        sum.plus(b.get(row, input), name).plus(e.get(row, input), Sum.rate(name));
      }
      equations.add(new Law(stores.get(row), Sum.rate(states.get(row).name()), sum.toString()));
    }
    return equations;
  }
}
