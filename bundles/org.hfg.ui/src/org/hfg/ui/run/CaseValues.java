package org.hfg.ui.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Trajectory;
import org.hfg.core.study.Study;

/** The values that a solved case has kept, found by the names of its variables. */
public final class CaseValues {
  private final Outcome.Solved solved;
  private final Map<Variable, Trajectory> kept = new HashMap<>();

  private CaseValues(Outcome.Solved solved) {
    this.solved = solved;
    solved.trajectories().forEach(trajectory -> kept.put(trajectory.variable(), trajectory));
  }

  /** Nothing if the case failed, or is one of a long sweep that kept its figures alone. */
  public static Optional<CaseValues> of(StudyResult.Case run) {
    return run.outcome() instanceof Outcome.Solved solved && !solved.trajectories().isEmpty()
        ? Optional.of(new CaseValues(solved))
        : Optional.empty();
  }

  public Study study() {
    return solved.study();
  }

  /** Whether a value holds for a whole step, as in an optimization. */
  public boolean isStepped() {
    return solved instanceof Outcome.Optimized;
  }

  /** The columns that can be plotted. */
  public List<Variable> variables() {
    return study().head().columns().stream()
        .filter(variable -> kept.containsKey(variable) || planned(variable).isPresent())
        .toList();
  }

  /** A variable over time, in its own unit. */
  public Optional<Series> series(String name) {
    return solved
        .model()
        .variables()
        .named(name)
        .flatMap(this::trajectory)
        .map(
            whole ->
                new Series(
                    whole.variable().unit(),
                    whole.times(),
                    Arrays.stream(whole.values()).map(whole.variable()::shown).toArray(),
                    isStepped()));
  }

  private Optional<Trajectory> trajectory(Variable variable) {
    return planned(variable)
        .map(values -> held(variable, values))
        .or(() -> Optional.ofNullable(kept.get(variable)));
  }

  private Optional<double[]> planned(Variable variable) {
    return solved instanceof Outcome.Optimized optimized
        ? Optional.ofNullable(optimized.plan().values().get(variable))
        : Optional.empty();
  }

  /** A plan's values, with the last one again at the end of its step. */
  private Trajectory held(Variable variable, double[] values) {
    double[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = values[values.length - 1];
    return new Trajectory(
        variable,
        IntStream.range(0, longer.length).mapToDouble(step -> step * study().step()).toArray(),
        longer);
  }
}
