package org.hfg.analysis.response;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The polynomials that match the inputs at the Chebyshev points of one step with no break in it.
 */
final class InputFit {
  private static final int DEGREE = Propagator.DEGREE;
  private static final double[] NODES =
      IntStream.rangeClosed(0, DEGREE)
          .mapToDouble(i -> (1 - StrictMath.cos(Math.PI * i / DEGREE)) / 2)
          .toArray();

  /** Shares of the step that no period of an input is likely to divide. */
  private static final double[] CHECKS = {0.1458980337, 0.6180339887};

  /** How often one fit evaluates the inputs. */
  static final int EVALUATIONS = NODES.length + CHECKS.length;

  private final Inputs inputs;
  private final double start;
  private final double length;
  private final double[][] coefficients = new double[DEGREE + 1][];

  InputFit(Inputs inputs, double start, double length) {
    this.inputs = inputs;
    this.start = start;
    this.length = length;
    Arrays.setAll(coefficients, node -> at(NODES[node]));
    for (int input = 0; input < inputs.size(); input++) {
      interpolate(input);
    }
  }

  /** By power of the share of the step, and then by input. */
  double[][] coefficients() {
    return coefficients;
  }

  /** Whether, between the nodes, each input is matched within a share of its size. */
  boolean isWithin(double tolerance, double[] sizes) {
    for (double share : CHECKS) {
      double[] exact = at(share);
      for (int input = 0; input < exact.length; input++) {
        double fitted = 0;
        for (int power = DEGREE; power >= 0; power--) {
          fitted = fitted * share + coefficients[power][input];
        }
        if (Math.abs(fitted - exact[input])
            > tolerance * Math.max(sizes[input], Math.abs(exact[input]))) {
          return false;
        }
      }
    }
    return true;
  }

  private double[] at(double share) {
    return inputs.at(start + share * length, start + length / 2);
  }

  /** Turns values into coefficients, through divided differences (Björck and Pereyra, 1970). */
  private void interpolate(int input) {
    for (int order = 1; order <= DEGREE; order++) {
      for (int i = DEGREE; i >= order; i--) {
        coefficients[i][input] =
            (coefficients[i][input] - coefficients[i - 1][input]) / (NODES[i] - NODES[i - order]);
      }
    }
    for (int node = DEGREE - 1; node >= 0; node--) {
      for (int i = node; i < DEGREE; i++) {
        coefficients[i][input] -= NODES[node] * coefficients[i + 1][input];
      }
    }
  }
}
