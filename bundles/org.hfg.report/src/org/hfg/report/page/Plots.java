package org.hfg.report.page;

import java.util.List;
import org.hfg.core.source.Words;
import org.hfg.report.plot.Plot;
import org.hfg.report.plot.PlotJson;

/**
 * Plots that stand side by side, and zoom together where they have the same horizontal axis.
 *
 * @param remark what is said under them, or empty
 */
public record Plots(List<Entry> entries, String remark) implements Content {
  private static final int MOST_PLOTS = 16;
  private static final int MOST_POINTS = 2000;
  private static final int FEWEST_POINTS = 16;

  /** A plot, ready for its template. */
  public record Entry(Plot plot) {
    public String json() {
      return PlotJson.of(plot);
    }
  }

  /** The first plots, thinned to share a number of points. */
  public static Plots of(List<Plot> plots, int points) {
    List<Plot> kept = plots.stream().limit(MOST_PLOTS).toList();
    int curves = kept.stream().mapToInt(plot -> plot.curves().size()).sum();
    int each = Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, points / Math.max(1, curves)));
    return new Plots(
        kept.stream().map(plot -> new Entry(plot.thinned(each))).toList(),
        kept.size() < plots.size()
            ? "The first "
                + kept.size()
                + " of "
                + Words.count(plots.size(), "plot")
                + ". The results file holds every value."
            : "");
  }
}
