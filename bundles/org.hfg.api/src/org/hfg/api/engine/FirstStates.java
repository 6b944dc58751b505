package org.hfg.api.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.result.Progress;
import org.hfg.core.study.Simulation;
import org.hfg.core.study.StudyHead;
import org.hfg.core.unit.Unit;
import org.hfg.solver.march.Simulator;

/**
 * The independent states of a physical model, with their values just after any jump at time zero.
 */
final class FirstStates {
  /** The length of the run that finds the first row; only that row is used. */
  private static final double INSTANT = 1e-9;

  private FirstStates() {}

  static Map<Variable, Double> of(SystemModel model) {
    List<Variable> states =
        NormalTree.of(model).independentStores().stream()
            .map(
                store ->
                    store.law() instanceof DeviceLaw.AcrossStore
                        ? store.branch().across()
                        : store.branch().through())
            .toList();
    StudyHead head =
        new StudyHead(
            model.name(),
            "",
            model.span(),
            model.span(),
            Unit.SECOND,
            states,
            List.of(),
            List.of());
    Simulation moment =
        new Simulation(
            head, INSTANT, INSTANT, Simulation.Method.DEFAULT, Simulation.DEFAULT_TOLERANCE);
    Map<Variable, Double> first = new HashMap<>();
    Simulator.run(
        model,
        moment,
        states,
        (time, values) -> {
          for (int i = 0; i < states.size(); i++) {
            first.putIfAbsent(states.get(i), values[i]);
          }
        },
        Progress.NONE);
    return first;
  }
}
