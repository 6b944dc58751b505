package org.hfg.solver.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.expression.Variable;

/**
 * Says how each variable of the model is read from the columns and the dual values of the program.
 */
public final class Readings {
  /** A running sum this small, against its terms, is what rounding has left of zero. */
  private static final double ROUNDING = 1e-12;

  private final Map<Key, List<Track>> sums = new HashMap<>();
  private final Map<Key, int[]> balances = new HashMap<>();
  private final Map<Key, Firing> inProgress = new HashMap<>();

  private record Key(Variable.Kind kind, int index) {
    static Key of(Variable variable) {
      return new Key(variable.kind(), variable.index());
    }
  }

  Readings() {}

  /** Defines a variable as a sum of tracks. */
  void define(Variable.Kind kind, int index, Track... terms) {
    sums.put(new Key(kind, index), List.of(terms));
  }

  /** Defines a price as the dual values of a balance's rows. */
  void definePrice(Variable.Kind kind, int index, int[] rows) {
    balances.put(new Key(kind, index), rows);
  }

  /** Defines firings in progress that have no columns, as all starts less all finishes. */
  void defineActive(Variable.Kind kind, int index, Firing firing) {
    inProgress.put(new Key(kind, index), firing);
  }

  /** The rows whose dual values are prices. */
  public BitSet pricedRows() {
    BitSet priced = new BitSet();
    balances.values().forEach(rows -> Arrays.stream(rows).forEach(priced::set));
    return priced;
  }

  /** The tracks whose sum is the variable, if it has columns. */
  Optional<List<Track>> tracks(Variable variable) {
    return Optional.ofNullable(sums.get(Key.of(variable)));
  }

  /** A variable's net value in each step, unless it is a price and there are no dual values. */
  public Optional<double[]> read(Variable variable, double[] values, Optional<double[]> duals) {
    Key key = Key.of(variable);
    if (balances.containsKey(key)) {
      return duals.map(
          dual -> Arrays.stream(balances.get(key)).mapToDouble(row -> dual[row] + 0.0).toArray());
    }
    if (inProgress.containsKey(key)) {
      return Optional.of(active(inProgress.get(key), values));
    }
    return tracks(variable).map(tracks -> sum(tracks, values));
  }

  private static double[] sum(List<Track> tracks, double[] values) {
    double[] sum = new double[tracks.get(0).columns().length];
    for (Track track : tracks) {
      for (int step = 0; step < sum.length; step++) {
        sum[step] += values[track.at(step)] / track.per();
      }
    }
    return sum;
  }

  private static double[] active(Firing firing, double[] values) {
    double[] active = new double[firing.start().columns().length];
    double sum = 0;
    for (int step = 0; step < active.length; step++) {
      double finished = values[firing.finish().at(step)];
      sum += values[firing.start().at(step)] - finished;
      sum = Math.abs(sum) <= ROUNDING * Math.abs(finished) ? 0 : sum;
      active[step] = sum;
    }
    return active;
  }
}
