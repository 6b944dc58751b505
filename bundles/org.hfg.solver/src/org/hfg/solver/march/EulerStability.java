package org.hfg.solver.march;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.core.physics.Part;
import org.hfg.core.result.Progress;
import org.hfg.core.source.Diagnostic;

/**
 * Refuses a run in which Euler's method would amplify a mode more than tenfold beyond the model's
 * own growth.
 *
 * <p>A linear model is judged before its first step. With curved laws the modes are found again as
 * the tangents turn, and the amplification is added up along the run.
 */
final class EulerStability {
  private static final double TENFOLD = StrictMath.log(10);

  /** With more stores than this, modes are estimated. */
  private static final int MOST_EXACT = 200;

  private static final int ESTIMATED_MODES = 40;

  /** With more stores than this, curved laws are looked at in only so many rows. */
  private static final int FEW_STORES = 20;

  private static final int MOST_LOOKS = 50;

  private final NetSolver solver;
  private final Progress progress;
  private final StateMatrix matrix;
  private final double step;
  private final long steps;
  private double[] slopes;
  private long nextLook;
  private List<Mode> modes = List.of();
  private double excess;
  private double amplification;

  EulerStability(NetSolver solver, Progress progress) {
    this.solver = solver;
    this.progress = progress;
    matrix = new StateMatrix(solver);
    step = solver.failures.study().step();
    steps = solver.failures.study().rows() - 1;
  }

  /** Judges the step that starts at a row, which the solver has just settled. */
  void check(long row) {
    if (solver.isLinear()) {
      if (row == 0) {
        findModes(steps);
        refuseAbove(excess * steps, 0);
      }
      return;
    }
    List<Tangent> tangents = solver.regime().instant.tangents;
    // A root is infinitely steep at rest, where there is no error to amplify.
    if (tangents.stream()
            .anyMatch(tangent -> tangent.isAtRest() && Math.abs(tangent.conductance()) > 1e15)
        || !solver.regime().instant.isFactored()) {
      return;
    }
    double[] present = tangents.stream().mapToDouble(Tangent::conductance).toArray();
    if (row >= nextLook && hasTurned(present)) {
      slopes = present;
      nextLook = matrix.size() > FEW_STORES ? row + steps / MOST_LOOKS : row;
      findModes(steps / MOST_LOOKS);
    }
    amplification = Math.max(0, amplification + excess);
    refuseAbove(amplification, row * step);
  }

  private boolean hasTurned(double[] present) {
    return slopes == null
        || IntStream.range(0, present.length)
            .anyMatch(i -> Math.abs(present[i] - slopes[i]) > 0.05 * Math.abs(slopes[i]));
  }

  private void findModes(long trialSteps) {
    if (matrix.size() <= MOST_EXACT) {
      modes = Mode.all(matrix);
    } else {
      modes = Mode.within(matrix, amplified(trialSteps), ESTIMATED_MODES);
    }
    excess = excess(step);
  }

  /** A mixed vector after Euler's steps, which bring out the modes that they amplify most. */
  private double[] amplified(long trialSteps) {
    double[] vector = matrix.mixedVector();
    double growth = 1;
    for (long trial = 0; trial < trialSteps && growth < 1e12 && growth > 1e-12; trial++) {
      progress.checkCancelled();
      StateMatrix.addTo(vector, step, matrix.times(vector));
      growth *= StateMatrix.normalize(vector);
    }
    return vector;
  }

  private double excess(double trialStep) {
    return modes.stream().mapToDouble(mode -> mode.excess(trialStep)).max().orElse(0);
  }

  /** The warning, if any, for a linear model whose whole horizon is solved at once. */
  List<Diagnostic> warnings() {
    findModes(steps);
    return excess * steps > TENFOLD
        ? List.of(solver.failures.unstablePlan(mostAmplified(), soundStep()))
        : List.of();
  }

  private void refuseAbove(double logarithm, double time) {
    if (logarithm > TENFOLD) {
      throw solver.failures.unstable(mostAmplified(), soundStep(), time);
    }
  }

  private Part mostAmplified() {
    double[] mode = amplified(Math.min(Math.max(steps, 100), 10_000));
    int strongest =
        IntStream.range(0, mode.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(mode[i])))
            .orElseThrow();
    return solver.network.stores.get(strongest).part();
  }

  /**
   * The longest step of 1, 2 or 5 times a power of ten that, with a margin, would not even double
   * any mode.
   */
  private double soundStep() {
    if (matrix.size() > MOST_EXACT) {
      modes =
          Stream.concat(
                  modes.stream(),
                  Mode.within(matrix, matrix.mixedVector(), ESTIMATED_MODES).stream())
              .toList();
    }
    double margin = solver.isLinear() ? 1.2 : 2;
    double unit = solver.failures.study().head().timeUnit().scale();
    for (int power = (int) Math.floor(StrictMath.log10(step / unit)); power > -100; power--) {
      for (int digit : new int[] {5, 2, 1}) {
        double trial = digit * StrictMath.pow(10, power) * unit;
        if (trial < step && excess(margin * trial) * steps * step / trial <= StrictMath.log(2)) {
          return trial;
        }
      }
    }
    return 0;
  }
}
