package org.hfg.analysis.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.study.Simulation;

/**
 * Solves the state equation by the matrix exponential. The only approximation is that of the
 * inputs, which are matched by polynomials to nine digits; steps end at each break, and are halved
 * where the match is poor. Every step is the study's times a power of two, so few exponentials are
 * needed.
 */
final class ExactFlow implements Flow {
  private static final double TOLERANCE = 1e-9;

  /** The shortest step lies this many halvings below the study's, or lower for a stiff system. */
  private static final int HALVINGS = 44;

  /**
   * An input that reads the clock is looked at in every row, or in this many stretches of a long
   * run.
   */
  private static final int STRETCHES = 1 << 14;

  private static final int SIZE_SAMPLES = 251;

  private final StateSpace space;
  private final Inputs inputs;
  private final Budget budget;
  private final List<Propagator> ladder = new ArrayList<>();
  private final double[] breaks;
  private final double[] sizes;
  private final double longest;
  private final double fitCost;

  private double[] shifted;
  private double now;
  private double stride;
  private int nextBreak;

  ExactFlow(StateSpace space, Simulation study, Inputs inputs, Budget budget) {
    this.space = space;
    this.inputs = inputs;
    this.budget = budget;
    breaks = inputs.breaks();
    sizes = sizes(study.duration());
    longest =
        inputs.readsClock()
            ? Math.max(study.step(), study.duration() / STRETCHES)
            : Double.POSITIVE_INFINITY;
    stride = longest;
    fitCost = InputFit.EVALUATIONS * (inputs.cost() + 20.0 * inputs.size());

    shifted = Flow.start(space);
    int halvings =
        Math.max(
            HALVINGS, Math.getExponent(space.a().norm() * study.step() / Propagator.SHORT) + 1);
    ladder.add(
        Propagator.ofShort(space.a(), Flow.drive(space), Math.scalb(study.step(), -halvings)));
  }

  @Override
  public boolean advanceTo(double time) {
    for (; nextBreak < breaks.length && breaks[nextBreak] < time; nextBreak++) {
      if (breaks[nextBreak] > now && !cross(breaks[nextBreak])) {
        return false;
      }
    }
    return cross(time);
  }

  @Override
  public Sample sample() {
    return Flow.sample(space, shifted, inputs.at(now), inputs.ratesAt(now));
  }

  /** Crosses a stretch with no break in it. */
  private boolean cross(double end) {
    double slack = Math.max(4 * Math.ulp(end), ladder.get(0).length());
    double left = end - now;
    while (left > slack) {
      Propagator step = longestWithin(Math.min(left + slack, stride));
      if (!budget.spend(
          fitCost
              + shifted.length * (shifted.length + (Propagator.DEGREE + 1.0) * inputs.size()))) {
        return false;
      }
      InputFit fit = new InputFit(inputs, end - left, Math.min(left, step.length()));
      if (step.length() <= 2 * slack || fit.isWithin(TOLERANCE, sizes)) {
        shifted = step.apply(shifted, fit.coefficients());
        left -= step.length();
        stride = Math.min(longest, Math.max(stride, 2 * step.length()));
      } else {
        stride = step.length() / 2;
      }
    }
    now = end;
    return true;
  }

  private Propagator longestWithin(double length) {
    double shortest = ladder.get(0).length();
    int rung = Math.max(0, Math.getExponent(length / shortest));
    while (ladder.size() <= rung) {
      ladder.add(ladder.get(ladder.size() - 1).doubled());
    }
    return ladder.get(rung);
  }

  /** How large each input gets over the run, as far as samples show. */
  private double[] sizes(double duration) {
    double[] largest = new double[inputs.size()];
    for (int sample = 0; sample <= SIZE_SAMPLES; sample++) {
      double[] values = inputs.at(duration * sample / SIZE_SAMPLES);
      Arrays.setAll(largest, input -> Math.max(largest[input], Math.abs(values[input])));
    }
    return largest;
  }
}
