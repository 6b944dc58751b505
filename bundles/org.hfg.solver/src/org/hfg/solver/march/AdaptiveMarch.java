package org.hfg.solver.march;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.core.result.Progress;
import org.hfg.core.result.RowSink;
import org.hfg.core.result.SimulationSummary;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;

/**
 * The default method. Local errors say little about a long run, so it repeats the whole march with
 * a stricter aim until the measured global error of every column is within the tolerance. Only then
 * do rows leave: from memory if they are few, and otherwise by marching once more.
 */
final class AdaptiveMarch {
  private static final int MOST_PASSES = 7;

  /** An excess above this that a stricter pass does not halve will not go away. */
  private static final double HOPELESS = 30;

  private static final int MOST_KEPT_VALUES = 1 << 20;

  private final Run run;
  private final int width;
  private final double[] kept;
  private final boolean keepsRows;
  private Region region;
  private int filled;
  private double reported;

  AdaptiveMarch(Run run) {
    this.run = run;
    region = Reach.firstRegion(run);
    width = run.columns().size();
    keepsRows = run.study().rows() * width <= MOST_KEPT_VALUES;
    kept = new double[keepsRows ? (int) run.study().rows() * width : 0];
  }

  SimulationSummary march() {
    Aim aim = Aim.first(run);
    double earlierExcess = Double.POSITIVE_INFINITY;
    for (int passes = 1; ; passes++) {
      Pass pass = pass(aim, this::keep, keepsRows ? 0.8 : 0.25);
      ErrorGauge gauge = pass.gauge();
      int worst =
          IntStream.range(0, width)
              .boxed()
              .max(Comparator.comparingDouble(gauge::excess))
              .orElse(-1);
      double excess = worst < 0 ? 0 : gauge.excess(worst);
      boolean stalled =
          passes == MOST_PASSES || passes > 2 && excess > Math.max(HOPELESS, earlierExcess / 2);
      if (excess <= 1 && !gauge.wasTooLoose() || stalled) {
        SimulationSummary summary =
            pass.summary(excess <= 1 ? List.of() : List.of(missed(worst, excess)));
        deliver(aim);
        return summary;
      }
      earlierExcess = excess;
      aim = aim.tightened(excess, gauge.peaks());
    }
  }

  /** Marches once, and counts that as a share of the progress that is left. */
  private Pass pass(Aim aim, RowSink sink, double shareOfRest) {
    double from = reported;
    double span = (1 - from) * shareOfRest;
    reported += span;
    Progress progress =
        new Progress() {
          @Override
          public void report(double share) {
            run.progress().report(from + span * share);
          }

          @Override
          public boolean isCancelled() {
            return run.progress().isCancelled();
          }
        };
    Run counted = new Run(run.network(), run.study(), run.columns(), sink, progress);
    try {
      filled = 0;
      return new Pass(counted, aim, region);
    } catch (Region.Breach outrun) {
      // The pass that delivers repeats one that ended well, so no row has left yet.
      region = Region.whole(run);
      filled = 0;
      return new Pass(counted, aim, region);
    }
  }

  private void keep(double time, double[] values) {
    if (keepsRows) {
      System.arraycopy(values, 0, kept, filled, width);
      filled += width;
    }
  }

  private void deliver(Aim aim) {
    if (!keepsRows) {
      pass(aim, run.sink(), 1);
      return;
    }
    double[] values = new double[width];
    for (int row = 0; row < run.study().rows(); row++) {
      System.arraycopy(kept, row * width, values, 0, width);
      run.sink().accept(run.timeOf(row), values);
    }
  }

  private Diagnostic missed(int column, double excess) {
    return Diagnostic.warning(
        "tolerance-not-met",
        run.study().span(),
        Words.quote(run.columns().get(column).name())
            + " may be out by "
            + Words.number(excess * run.study().tolerance(), 2)
            + " of its largest value, which is more than the tolerance of "
            + Words.number(run.study().tolerance())
            + ". Shorter steps do not help: the model magnifies small errors, or a law jumps just at a row.");
  }
}
