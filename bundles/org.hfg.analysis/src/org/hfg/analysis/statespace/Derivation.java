package org.hfg.analysis.statespace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.analysis.algebra.Combination;
import org.hfg.analysis.algebra.Elimination;
import org.hfg.analysis.algebra.Matrix;
import org.hfg.analysis.algebra.Wide;
import org.hfg.analysis.lineargraph.ElementKind;
import org.hfg.analysis.lineargraph.IllPosed;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.analysis.lineargraph.Numbering;
import org.hfg.analysis.lineargraph.StaticLaw;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.LinearForm;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;

/**
 * Reduces the laws of a normal tree to the state equation, as in Rowell and Wormley, "System
 * Dynamics" (1997).
 *
 * <p>The continuity and compatibility laws, the couplings and the sources give each dependent
 * store's content in states and inputs. Its derivative turns that store's law into an algebraic
 * one. With the dissipators' laws there are then as many equations as unknowns, and elimination
 * solves any algebraic loop among them.
 *
 * <p>Precondition: a normal tree. Postcondition: every variable is a sum of states, inputs, the
 * inputs' derivatives, and the impulse with which the dependent stores fall into line at time zero.
 */
final class Derivation {
  private final NormalTree tree;
  private final List<Store> states;
  private final List<Part> inputs;
  private final Map<Integer, Integer> inputOfBranch = new HashMap<>();
  private final int firstState;
  private final int firstInput;
  private final int firstRate;
  private final int impulse;
  private final Elimination laws;

  Derivation(NormalTree tree) {
    this.tree = tree;
    states = tree.independentStores().stream().map(Store::of).toList();
    refuseWhatDoesNotFit();
    inputs = staticParts().filter(part -> StaticLaw.of(part).orElseThrow().driven()).toList();
    inputs.forEach(input -> inputOfBranch.put(input.branch().index(), inputOfBranch.size()));
    firstState = Numbering.size(tree.graph());
    firstInput = firstState + states.size();
    firstRate = firstInput + inputs.size();
    impulse = firstRate + inputs.size();
    laws = new Elimination(firstState, impulse + 1 - firstState);
  }

  StateSpace stateSpace(List<Variable> outputs) {
    addTopology();
    staticParts().filter(part -> !isDissipator(part)).forEach(this::addStaticLaw);
    for (int i = 0; i < states.size(); i++) {
      add(states.get(i).part(), Combination.of(states.get(i).content()).plus(-1, firstState + i));
    }
    List<Part> dependents = tree.dependentStores();
    List<Combination> differentiated =
        dependents.stream().map(Store::of).map(this::differentiated).toList();
    laws.cancelBelow(Elimination.WORKING_PRECISION);
    staticParts().filter(this::isDissipator).forEach(this::addStaticLaw);
    for (int i = 0; i < dependents.size(); i++) {
      add(dependents.get(i), differentiated.get(i));
    }
    laws.substituteBack();
    return matrices(outputs);
  }

  private void refuseWhatDoesNotFit() {
    Optional<Part> odd = staticParts().filter(part -> StaticLaw.of(part).isEmpty()).findFirst();
    if (odd.isPresent()) {
      boolean linear = LinearForm.of(((DeviceLaw.Equation) odd.get().law()).residual()).isPresent();
      throw ModelException.wrongInput(
          linear ? "time-varying-law" : "nonlinear-law",
          odd.get().span(),
          "The law of "
              + Words.quote(odd.get().name())
              + (linear ? " changes with time" : " is not linear")
              + ", so the model has no constant state-space matrices; it can still be simulated.");
    }
    if (states.size() > StateSpace.MOST_STATES) {
      SystemModel model = tree.graph().model();
      throw ModelException.wrongInput(
          "too-large-to-analyse",
          model.span(),
          Words.quote(model.name())
              + " has "
              + Words.count(states.size(), "state")
              + "; the state space is derived for at most "
              + StateSpace.MOST_STATES
              + ".");
    }
  }

  private Stream<Part> staticParts() {
    return tree.graph().model().parts().stream()
        .filter(
            part -> {
              ElementKind kind = tree.graph().kind(part.branch());
              return !kind.isStore() && !kind.isCoupling();
            });
  }

  private boolean isDissipator(Part part) {
    return tree.graph().kind(part.branch()) == ElementKind.D_TYPE;
  }

  private void addTopology() {
    for (Branch branch : tree.branches()) {
      Combination continuity = Combination.of(Numbering.through(branch));
      tree.cutSet(branch)
          .forEach(link -> continuity.plus(-link.sign(), Numbering.through(link.branch())));
      laws.add(continuity);
    }
    for (Branch link : tree.links()) {
      Combination compatibility = Combination.of(Numbering.across(link));
      tree.loop(link)
          .forEach(term -> compatibility.plus(-term.sign(), Numbering.across(term.branch())));
      laws.add(compatibility);
    }
    for (Part coupling : tree.graph().couplings()) {
      Numbering.coupling(coupling).forEach(law -> add(coupling, law));
    }
  }

  private void addStaticLaw(Part part) {
    StaticLaw law = StaticLaw.of(part).orElseThrow();
    Branch branch = part.branch();
    Combination equation =
        tree.contains(branch)
            ? new Combination()
                .plus(law.across(), Numbering.across(branch))
                .plus(law.through(), Numbering.through(branch))
            : new Combination()
                .plus(law.through(), Numbering.through(branch))
                .plus(law.across(), Numbering.across(branch));
    add(
        part,
        law.driven()
            ? equation.plus(-1, firstInput + inputOfBranch.get(branch.index()))
            : equation);
  }

  /** A dependent store's law, with the derivative of its content replaced. */
  private Combination differentiated(Store store) {
    Combination law = new Combination().plus(Wide.of(-1).over(Wide.of(store.size())), store.feed());
    Wide mismatch = Wide.of(-store.initial());
    for (Combination.Term term : laws.reduce(Combination.of(store.content())).terms()) {
      if (term.variable() >= firstInput) {
        law.plus(term.weight(), term.variable() - firstInput + firstRate);
      } else if (term.variable() >= firstState) {
        Store state = states.get(term.variable() - firstState);
        law.plus(term.weight().over(Wide.of(state.size())), state.feed());
        mismatch = mismatch.plus(term.weight().times(Wide.of(state.initial())));
      } else {
        throw IllPosed.undetermined(store.part());
      }
    }
    return law.plus(mismatch, impulse);
  }

  private void add(Part part, Combination law) {
    if (!laws.add(law)) {
      throw IllPosed.undetermined(part);
    }
  }

  private StateSpace matrices(List<Variable> outputs) {
    List<double[]> rates =
        states.stream()
            .map(
                state ->
                    solve(
                        new Combination()
                            .plus(Wide.of(1).over(Wide.of(state.size())), state.feed())))
            .toList();
    List<double[]> values = outputs.stream().map(output -> solve(sumFor(output))).toList();
    double[] start =
        IntStream.range(0, states.size())
            .mapToDouble(i -> states.get(i).initial() + rates.get(i)[impulse - firstState])
            .toArray();
    return new StateSpace(
        tree,
        states.stream().map(Store::variable).toList(),
        inputs,
        List.copyOf(outputs),
        block(rates, firstState, firstInput),
        block(rates, firstInput, firstRate),
        block(values, firstState, firstInput),
        block(values, firstInput, firstRate),
        block(rates, firstRate, impulse),
        block(values, firstRate, impulse),
        Matrix.of(start.length, 1, (row, column) -> start[row]));
  }

  private Combination sumFor(Variable output) {
    if (output.kind() == Variable.Kind.POTENTIAL) {
      Combination potential = new Combination();
      tree.path(tree.graph().model().net().places().get(output.index()))
          .forEach(term -> potential.plus(term.sign(), Numbering.across(term.branch())));
      return potential;
    }
    Branch branch = tree.graph().branches().get(output.index());
    return Combination.of(
        output.kind() == Variable.Kind.ACROSS
            ? Numbering.across(branch)
            : Numbering.through(branch));
  }

  /** The weights of the parameters in a sum of variables. */
  private double[] solve(Combination sum) {
    double[] weights = new double[impulse + 1 - firstState];
    for (Combination.Term term : laws.reduce(sum).terms()) {
      if (!Double.isFinite(term.weight().high())) {
        SystemModel model = tree.graph().model();
        throw ModelException.wrongInput(
            "out-of-range",
            model.span(),
            "The values in "
                + Words.quote(model.name())
                + " lie so far apart that its state-space matrices overflow.");
      }
      weights[term.variable() - firstState] = term.weight().high();
    }
    return weights;
  }

  private Matrix block(List<double[]> rows, int from, int to) {
    return Matrix.of(
        rows.size(), to - from, (row, column) -> rows.get(row)[from - firstState + column]);
  }
}
