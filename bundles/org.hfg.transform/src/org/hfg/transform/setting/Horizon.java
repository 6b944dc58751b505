package org.hfg.transform.setting;

import java.util.List;
import java.util.function.DoublePredicate;
import org.hfg.core.expression.Valuation;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Quantity;
import org.hfg.core.unit.Unit;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Problems;
import org.hfg.transform.value.Reading;
import org.hfg.transform.value.Series;
import org.hfg.transform.value.Value;

/** The times over which a model's studies run, which its series and durations must suit. */
public record Horizon(List<Grid> optimizations, List<Run> simulations) {
  public static final Horizon NONE = new Horizon(List.of(), List.of());

  private static final double ROUNDING = 1e-9;

  /** The steps of an optimization. */
  public record Grid(String study, int steps, Quantity step) {
    public Valuation at(int k) {
      return Valuation.at(k, k * step.si());
    }
  }

  /** The length of a simulation. */
  public record Run(String study, double duration) {}

  /** Requires that the series in a value have one entry for each step of each optimization. */
  public void requireSteps(Value value) {
    for (Series series : value.series()) {
      for (Grid grid : optimizations) {
        if (series.length() != grid.steps()) {
          throw Mistake.at(
                  "series-length",
                  series.span(),
                  series.name()
                      + " has "
                      + Words.count(series.length(), "value")
                      + ", but the optimization "
                      + Words.quote(grid.study())
                      + " has "
                      + Words.count(grid.steps(), "step")
                      + ".")
              .causedBy(List.of(grid, series.length()));
        }
      }
    }
  }

  /** Requires that a value exists at every time of each simulation, as well as in every step. */
  public void requireInstants(Value value, Problems problems) {
    requireSteps(value);
    for (Series series : value.series()) {
      for (Run run : simulations) {
        if (series.untimed().isPresent()) {
          throw Mistake.of(series.untimed().get());
        } else if (series.start() > series.end() - series.start() && series.length() > 1) {
          throw Mistake.at(
              "series-starts-late",
              series.span(),
              series.name()
                  + " only begins at "
                  + Unit.SECOND.show(series.start())
                  + ". Count its times from zero, or if they are dates, save them as in 2024-01-31 01:30.");
        } else if (series.start() > 0 || series.end() < run.duration() * (1 - ROUNDING)) {
          problems.warning(
              "series-too-short",
              series.span(),
              series.name()
                  + " runs from "
                  + Unit.SECOND.show(series.start())
                  + " to "
                  + Unit.SECOND.show(series.end())
                  + ", but the simulation "
                  + Words.quote(run.study())
                  + " from 0 s to "
                  + Unit.SECOND.show(run.duration())
                  + ", so its end values are held.");
        }
      }
    }
  }

  /**
   * Requires that a value passes a test, which the words state, in every step of each optimization.
   */
  public void require(Reading reading, DoublePredicate test, String code, String words) {
    Value value = reading.value();
    if (value.isConstant()) {
      if (!test.test(value.number())) {
        throw reading.mistake(code, words + ", but it is " + reading.text() + ".");
      }
      return;
    }
    requireSteps(value);
    for (Grid grid : optimizations) {
      for (int k = 0; k < grid.steps(); k++) {
        double number = value.expression().evaluate(grid.at(k));
        if (Double.isNaN(number) || !test.test(number)) {
          throw reading.mistake(
              code,
              words
                  + ", but in step "
                  + k
                  + " it is "
                  + new Quantity(number, value.unit().unit())
                  + ".");
        }
      }
    }
  }

  /** Requires that a constant time is a whole number of the steps of each optimization. */
  void requireWholeSteps(Reading time) {
    for (Grid grid : optimizations) {
      double steps = time.value().number() / grid.step().si();
      if (Math.abs(steps - Math.rint(steps)) > ROUNDING * steps) {
        throw time.mistake(
            "fractional-duration",
            "is "
                + time.text()
                + ", which is not a whole number of steps: the step of "
                + Words.quote(grid.study())
                + " is "
                + grid.step()
                + ".");
      }
    }
  }
}
