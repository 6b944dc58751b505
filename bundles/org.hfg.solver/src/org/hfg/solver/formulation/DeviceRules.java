package org.hfg.solver.formulation;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.LinearForm;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;

/**
 * The device law of one part at every instant, by the paper's Euler equations.
 *
 * <p>Two more instants settle what those leave open where stores depend on each other or on a
 * source. The one before zero holds the impulse, divided by ΔT, that carries the stores from their
 * initial values to consistent ones. The one at K shares the last instant's flows among such
 * stores. Where all stores are independent, the impulse is zero and K constrains nothing.
 */
final class DeviceRules {
  private final Draft draft;
  private final PhysicalNetwork network;
  private final Part part;
  private final Branch branch;
  private final Subject subject;
  private final Limit limit;

  /** One of the two variables of a branch, as something to add to a row. */
  private interface Side {
    void add(int row, Branch branch, int instant, double coefficient);
  }

  DeviceRules(Draft draft, PhysicalNetwork network, Part part) {
    this.draft = draft;
    this.network = network;
    this.part = part;
    this.branch = part.branch();
    this.subject = Draft.law(PhysicalNetwork.element(part), "law");
    this.limit = new Limit.Implied(Rule.DEVICE_LAW, part.name(), part.span());
  }

  void add() {
    DeviceLaw law = part.law();
    double step = draft.study().step();
    if (law instanceof DeviceLaw.AcrossSource source) {
      source(source.value(), network::addAcross, -1, network::addThrough);
    } else if (law instanceof DeviceLaw.ThroughSource source) {
      source(source.value(), network::addThrough, 1, network::addAcross);
    } else if (law instanceof DeviceLaw.AcrossStore store) {
      store(network::addAcross, store.capacitance() / step, store.initial(), network::addThrough);
    } else if (law instanceof DeviceLaw.ThroughStore store) {
      store(network::addThrough, store.inductance() / step, store.initial(), network::addAcross);
    } else if (law instanceof DeviceLaw.Equation equation) {
      equation(equation);
    } else {
      IntStream.rangeClosed(Draft.BEFORE, draft.steps())
          .forEach(instant -> algebraic(law, instant));
    }
  }

  private void algebraic(DeviceLaw law, int instant) {
    int row = draft.addEquation(subject, instant, 0, limit);
    if (law instanceof DeviceLaw.Resistance resistor) {
      network.addAcross(row, branch, instant, 1);
      network.addThrough(row, branch, instant, -resistor.resistance());
    } else if (law instanceof DeviceLaw.Conductance damper) {
      network.addThrough(row, branch, instant, 1);
      network.addAcross(row, branch, instant, -damper.conductance());
    } else if (law instanceof DeviceLaw.Gyrator gyrator) {
      Branch second = part.branches().get(1);
      network.addAcross(row, branch, instant, 1);
      network.addThrough(row, second, instant, -gyrator.ratio());
      int other = draft.addEquation(Draft.law(subject.element(), "law2"), instant, 0, limit);
      network.addAcross(other, second, instant, 1);
      network.addThrough(other, branch, instant, gyrator.ratio());
    } else {
      // A transformer or a junction: the weighted across variables sum to zero.
      part.branches().forEach(each -> network.addAcross(row, each, instant, each.weight()));
    }
  }

  /** A source that is a decision forces no jump at zero, and holds its last value at K. */
  private void source(Optional<Expression> value, Side given, int sign, Side other) {
    given.add(draft.addEquation(subject, Draft.BEFORE, 0, limit), branch, Draft.BEFORE, sign);
    int last = draft.steps() - 1;
    if (value.isEmpty()) {
      other.add(
          draft.addEquation(Draft.law(subject.element(), "impulse"), Draft.BEFORE, 0, limit),
          branch,
          Draft.BEFORE,
          1);
      int row = draft.addEquation(subject, last + 1, 0, limit);
      given.add(row, branch, last + 1, 1);
      given.add(row, branch, last, -1);
      return;
    }
    Limit stated = new Limit.Implied(Rule.SOURCE, part.name(), part.span());
    for (int instant = 0; instant <= last + 1; instant++) {
      given.add(
          draft.addEquation(subject, instant, valueAt(value.get(), instant), stated),
          branch,
          instant,
          sign);
    }
  }

  /** size · (state[k+1] − state[k]) = drive[k], where the state has no impulse. */
  private void store(Side state, double size, OptionalDouble initial, Side drive) {
    state.add(
        draft.addEquation(Draft.law(subject.element(), "impulse"), Draft.BEFORE, 0, limit),
        branch,
        Draft.BEFORE,
        1);
    Limit start =
        new Limit.Implied(
            initial.isPresent() ? Rule.STATED_START : Rule.EMPTY_START, part.name(), part.span());
    int first = draft.addEquation(subject, Draft.BEFORE, size * initial.orElse(0), start);
    state.add(first, branch, 0, size);
    drive.add(first, branch, Draft.BEFORE, -1);
    for (int instant = 0; instant < draft.steps(); instant++) {
      int row = draft.addEquation(subject, instant, 0, limit);
      state.add(row, branch, instant + 1, size);
      state.add(row, branch, instant, -size);
      drive.add(row, branch, instant, -1);
    }
  }

  private void equation(DeviceLaw.Equation equation) {
    LinearForm form =
        LinearForm.of(equation.residual())
            .orElseThrow(
                () ->
                    ModelException.wrongInput(
                        "nonlinear-law",
                        part.span(),
                        "The law of "
                            + Words.quote(part.name())
                            + " is not linear, so "
                            + Words.quote(draft.study().name())
                            + " would be a non-linear program, which no back end solves. Make the law linear, or use a simulation."));
    for (int instant = Draft.BEFORE; instant <= draft.steps(); instant++) {
      int row =
          draft.addEquation(
              subject,
              instant,
              instant == Draft.BEFORE ? 0 : -valueAt(form.constant(), instant),
              limit);
      network.addAcross(row, branch, instant, valueAt(form.coefficient(branch.across()), instant));
      network.addThrough(
          row, branch, instant, valueAt(form.coefficient(branch.through()), instant));
    }
  }

  /** The study needs no value at K, so one that is undefined there keeps the one before. */
  private double valueAt(Expression expression, int instant) {
    boolean held =
        instant == draft.steps() && !Double.isFinite(draft.evaluate(expression, instant));
    return draft.finite(expression, held ? instant - 1 : instant, part.name(), part.span());
  }
}
