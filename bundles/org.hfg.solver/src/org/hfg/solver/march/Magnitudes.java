package org.hfg.solver.march;

import java.util.Arrays;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Place;

/**
 * The largest value so far of each kind of variable, such as voltages or forces, and the residuals
 * measured against them.
 */
final class Magnitudes {
  private static final int RESIDUAL_EVERY = 16;

  private final Network network;
  private final int[] kindOfUnknown;
  private final double[] peaks;
  private long checks;
  private double residual;

  Magnitudes(Network network) {
    this.network = network;
    peaks = new double[2 * network.model.net().operands().size()];
    kindOfUnknown = new int[network.size()];
    for (int i = 0; i < network.points.size(); i++) {
      kindOfUnknown[i] = 2 * network.points.get(i).operand().index();
    }
    for (int i = network.branches.size() - 1; i >= 0; i--) {
      kindOfUnknown[network.rowOf(network.branches.get(i))] =
          kindOf(network.branches.get(i).through());
    }
  }

  int kinds() {
    return peaks.length;
  }

  int kindOf(Variable variable) {
    Place place =
        variable.kind() == Variable.Kind.POTENTIAL
            ? network.model.net().places().get(variable.index())
            : network.branches.get(variable.index()).from();
    return 2 * place.operand().index() + (variable.kind() == Variable.Kind.THROUGH ? 1 : 0);
  }

  double peak(int kind) {
    return peaks[kind];
  }

  void see(double[] unknowns) {
    for (int i = 0; i < kindOfUnknown.length; i++) {
      if (Math.abs(unknowns[i]) > peaks[kindOfUnknown[i]]) {
        peaks[kindOfUnknown[i]] = Math.abs(unknowns[i]);
      }
    }
  }

  /**
   * Checks, for the first steps and then for a sample of them, how well unknowns satisfy the
   * implicit system that gave them.
   */
  void check(NetSystem system, double[] unknowns) {
    if (checks++ >= RESIDUAL_EVERY && checks % RESIDUAL_EVERY != 0) {
      return;
    }
    see(unknowns);
    double[] padded = Arrays.copyOf(unknowns, system.rightSide.length);
    double[] scales = new double[padded.length];
    for (int i = 0; i < kindOfUnknown.length; i++) {
      scales[i] = peaks[kindOfUnknown[i]];
    }
    for (int row = 0; row < kindOfUnknown.length; row++) {
      double terms = system.matrix.magnitude(row, scales) + Math.abs(system.rightSide[row]);
      if (terms > 0) {
        residual =
            Math.max(
                residual, Math.abs(system.matrix.dot(row, padded) - system.rightSide[row]) / terms);
      }
    }
  }

  double residual() {
    return residual;
  }

  /** Goes on from what was seen in a narrower region. */
  void takeOver(Magnitudes narrower) {
    System.arraycopy(narrower.peaks, 0, peaks, 0, peaks.length);
    residual = narrower.residual;
  }
}
