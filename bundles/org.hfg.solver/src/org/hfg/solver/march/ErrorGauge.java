package org.hfg.solver.march;

import java.util.stream.IntStream;

/** Measures the errors of one pass, each as a multiple of what is allowed. */
final class ErrorGauge {
  /** States are watched only so that no motion is lost unseen; the columns set the accuracy. */
  private static final double STATE_SLACK = 8;

  private static final double STATE_FLOOR = 1e-2;

  /** The share of the study's tolerance that interpolation may use. */
  private static final double INTERPOLATION_SHARE = 0.25;

  private final Aim aim;
  private final double tolerance;
  private final NetSolver solver;
  private final Stride stride;
  private final Magnitudes magnitudes;
  private final RoundingNoise noise;
  private final int[] columnKinds;
  private final int[] stateKinds;
  private final double[] stateKindPeaks;
  private final double[] statePeaks;
  private final double[] peaks;
  private final double[] gaps;
  private final double[] loudestNoise;
  private long strides;

  ErrorGauge(Run run, Aim aim, NetSolver solver, Stride stride, Magnitudes magnitudes) {
    this.aim = aim;
    this.solver = solver;
    this.stride = stride;
    this.magnitudes = magnitudes;
    tolerance = run.study().tolerance();
    noise = new RoundingNoise(solver, stride.columns);
    columnKinds = run.columns().stream().mapToInt(magnitudes::kindOf).toArray();
    stateKinds =
        run.network().stores.stream().map(Store::variable).mapToInt(magnitudes::kindOf).toArray();
    stateKindPeaks = new double[magnitudes.kinds()];
    statePeaks = new double[stateKinds.length];
    peaks = new double[columnKinds.length];
    gaps = new double[columnKinds.length];
    loudestNoise = new double[columnKinds.length];
  }

  /**
   * The local error of the coarse step that the solver has just made, whose states are out by the
   * given errors.
   */
  double ofCoarseStep(Snapshot from, Snapshot to, double time, double[] errors) {
    noise.sample(from, to, time);
    double[] moved = solver.response(solver.last(), errors);
    double worst = ofStates(from, to, errors);

    for (int i = 0; i < peaks.length; i++) {
      double size =
          Math.abs(stride.columns.dot(i, from.unknowns()))
              + Math.abs(stride.columns.dot(i, to.unknowns()));

      worst =
          Math.max(
              worst,
              ratio(
                  stride.columns.dot(i, moved),
                  aim.tolerance() * scale(i, size / 2) + noise.columns[i]));
    }
    return worst;
  }

  /** The local error of a step, in its states alone. */
  double ofStates(Snapshot from, Snapshot to, double[] errors) {
    double[] floors = stateKindPeaks.clone();
    double[] states = to.states();
    for (int i = 0; i < errors.length; i++) {
      if (Math.abs(states[i]) > floors[stateKinds[i]]) {
        floors[stateKinds[i]] = Math.abs(states[i]);
      }
    }
    double worst = 0;
    for (int i = 0; i < errors.length; i++) {
      double scale =
          statePeaks[i]
              + Math.abs(states[i] - from.states()[i])
              + STATE_FLOOR * floors[stateKinds[i]];
      double allowed =
          STATE_SLACK * aim.tolerance() * scale
              + noise.states[i]
              + Aim.LEAST_FLOOR * magnitudes.peak(stateKinds[i]);
      if (Math.abs(errors[i]) > worst * allowed) {
        worst = ratio(errors[i], allowed);
      }
    }
    return worst;
  }

  /** The error of interpolating rows in the stride, one of which is given. */
  double ofInterpolation(double[] row) {
    double worst = 0;
    for (int i = 0; i < row.length; i++) {
      double allowed =
          INTERPOLATION_SHARE * tolerance * scale(i, Math.abs(row[i])) + 4 * noise.columns[i];
      worst = Math.max(worst, ratio(stride.interpolationError(i, solver.isLinear()), allowed));
    }
    return worst;
  }

  private double scale(int column, double size) {
    return Math.max(
        Math.max(size, aim.floor() * magnitudes.peak(columnKinds[column])),
        Math.max(peaks[column], aim.peaks()[column]));
  }

  private static double ratio(double error, double allowed) {
    return Math.abs(error) / (allowed + 1e-120);
  }

  /** Notes a point of the fine solution. */
  void see(Snapshot point) {
    magnitudes.see(point.unknowns());
    double[] states = point.states();
    for (int i = 0; i < states.length; i++) {
      if (Math.abs(states[i]) > statePeaks[i]) {
        statePeaks[i] = Math.abs(states[i]);
        stateKindPeaks[stateKinds[i]] = Math.max(stateKindPeaks[stateKinds[i]], statePeaks[i]);
      }
    }
    strides++;
  }

  void seeRow(double[] row) {
    for (int i = 0; i < row.length; i++) {
      if (Math.abs(row[i]) > peaks[i]) {
        peaks[i] = Math.abs(row[i]);
      }
    }
  }

  /**
   * Notes how far the solutions are apart at a point near a row, beyond what rounding may have
   * piled up.
   */
  void seeGap(int point) {
    for (int i = 0; i < gaps.length; i++) {
      double piledUp = noise.columns[i] * (4 + strides / 16.0);
      loudestNoise[i] = Math.max(loudestNoise[i], piledUp);
      gaps[i] = Math.max(gaps[i], stride.gap(i, point) - piledUp);
    }
  }

  double[] peaks() {
    return peaks;
  }

  /** A column's global error, once the pass has ended. */
  double excess(int column) {
    return ratio(
        gaps[column],
        tolerance
            * Math.max(peaks[column], Aim.LEAST_FLOOR * magnitudes.peak(columnKinds[column])));
  }

  /**
   * Whether the pass took some column for much larger than it turned out to be, and may have passed
   * over its motion.
   */
  boolean wasTooLoose() {
    return aim.floor() > Aim.LEAST_FLOOR
        && IntStream.range(0, peaks.length)
            .anyMatch(i -> peaks[i] > loudestNoise[i] && scale(i, 0) > 2 * peaks[i]);
  }

  /** Goes on from what was measured in a narrower region. */
  void takeOver(ErrorGauge narrower) {
    System.arraycopy(narrower.stateKindPeaks, 0, stateKindPeaks, 0, stateKindPeaks.length);
    System.arraycopy(narrower.statePeaks, 0, statePeaks, 0, narrower.statePeaks.length);
    System.arraycopy(narrower.peaks, 0, peaks, 0, peaks.length);
    System.arraycopy(narrower.gaps, 0, gaps, 0, gaps.length);
    System.arraycopy(narrower.loudestNoise, 0, loudestNoise, 0, loudestNoise.length);
    strides = narrower.strides;
  }
}
