package org.hfg.analysis.response;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.result.Trajectory;
import org.hfg.core.study.Simulation;

/**
 * Solves the state equation as a study asks: by its own recurrence if it names Euler's method or
 * the backward one, and otherwise exactly.
 */
public final class StateSpaceSolution {
  private StateSpaceSolution() {}

  /**
   * Each output at its own rising times, which are rows of the study. The work is bounded: where it
   * runs out, the trajectories end early.
   *
   * @throws ModelException if a source has no value
   */
  public static List<Trajectory> of(StateSpace space, Simulation study, List<double[]> times) {
    Inputs inputs = new Inputs(space.inputs());
    Budget budget = new Budget();
    Flow flow =
        study.method() == Simulation.Method.DEFAULT
            ? new ExactFlow(space, study, inputs, budget)
            : new EulerFlow(space, study, inputs, budget);
    List<double[]> values = times.stream().map(rows -> new double[rows.length]).toList();
    int[] done = new int[times.size()];
    for (double time :
        times.stream().flatMapToDouble(Arrays::stream).sorted().distinct().toArray()) {
      if (!flow.advanceTo(time)) {
        break;
      }
      Flow.Sample sample = flow.sample();
      for (int output = 0; output < done.length; output++) {
        if (done[output] < times.get(output).length && times.get(output)[done[output]] == time) {
          values.get(output)[done[output]++] = sample.output(space, output);
        }
      }
    }
    return IntStream.range(0, done.length)
        .mapToObj(
            output ->
                new Trajectory(
                    space.outputs().get(output),
                    Arrays.copyOf(times.get(output), done[output]),
                    Arrays.copyOf(values.get(output), done[output])))
        .toList();
  }
}
