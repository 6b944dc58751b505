package org.hfg.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hfg.core.unit.Unit;
import org.hfg.report.plot.Curve;
import org.hfg.report.plot.Plot;
import org.hfg.report.plot.PlotJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report on a large run is small, loses no peak, and says what it leaves out. */
class LargeReportTest {
  @TempDir Path folder;

  @Test
  void aLargeModelIsSummarised() throws IOException {
    String html =
        Reports.run(
            Reports.ladder(
                400,
                true,
                "simulation run { duration = 1 [ms]; step = 10 [us]; method = backwardEuler; }"),
            folder);
    assertTrue(html.length() < 1_500_000, () -> html.length() + " characters");
    Reports.assertShows(
        html,
        "the model has 801 branches, and a report derives them for at most 100.",
        "Too large to label",
        "The first 200 of 801 rows.");
  }

  @Test
  void thinningKeepsThePeaksOfCurvesAndOfStacks() {
    double[] times = IntStream.range(0, 100_000).asDoubleStream().toArray();
    double[] values = new Random(7).doubles(times.length).toArray();
    values[31_415] = 5;
    values[77_777] = -6;
    for (Curve.Stroke stroke : List.of(Curve.Stroke.LINE, Curve.Stroke.BAND)) {
      Plot.Axis axis = Plot.Axis.of("x", Unit.PLAIN);
      Curve thin =
          new Plot("", axis, axis, List.of(Curve.of("a", times, values, stroke, 0)), "")
              .thinned(100)
              .curves()
              .get(0);
      assertTrue(thin.x().length <= 104);
      assertEquals(5, thin.y()[Arrays.binarySearch(thin.x(), 31_415)]);
      assertEquals(-6, thin.y()[Arrays.binarySearch(thin.x(), 77_777)]);
    }
  }

  @Test
  void plottedValuesKeepSevenDigitsAtAnySize() {
    Random random = new Random(11);
    double[] values =
        IntStream.range(-250, 300)
            .mapToDouble(power -> random.nextGaussian() * Math.pow(10, power))
            .toArray();
    Plot.Axis axis = Plot.Axis.of("x", Unit.PLAIN);
    String json =
        PlotJson.of(
            new Plot(
                "",
                axis,
                axis,
                List.of(Curve.of("a", new double[values.length], values, Curve.Stroke.LINE, 0)),
                ""));
    double[] read = Reports.curves(JsonParser.parseString(json).getAsJsonObject()).get("a");
    for (int i = 0; i < values.length; i++) {
      assertEquals(values[i], read[i], 5.1e-7 * Math.abs(values[i]));
    }
  }
}
