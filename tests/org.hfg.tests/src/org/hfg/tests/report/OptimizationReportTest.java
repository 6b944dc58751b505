package org.hfg.tests.report;

import static org.hfg.tests.report.Reports.assertShows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report on an optimization shows what the optimum costs and does. */
class OptimizationReportTest {
  @TempDir Path folder;

  @Test
  void showsCostsLimitsScheduleAndStructure() throws IOException {
    String html = Reports.run(Reports.BAKERY.formatted(""), folder);
    assertShows(
        html,
        "objective 20 EUR",
        "Cost [EUR] oven 20",
        "max = capacity",
        "oven.Bake starts at 3 kg/h, at work from 1 h to 2 h",
        "van.Bread starts at 2 kg/h, at work from 1 h to 2 h",
        "operand Bread",
        "Process oven shop van Buy 1 Bake 1 Sell 1 Bread 1",
        "Agency oven shop van baker 1 1 clerk 1",
        "Hetero-functional adjacency",
        "Prices");
  }

  @Test
  void stacksSupplyAndUseSoThatTheyBalance() throws IOException {
    String html = Reports.run(Reports.BAKERY.formatted(""), folder);
    Map<String, double[]> flour = Reports.curves(Reports.plot(html, "Flour [kg/h]"));
    assertArrayEquals(new double[] {8, 2, 0, 0, 0}, flour.get("oven.Buy"), 1e-6);
    assertArrayEquals(new double[] {-4, -6, 0, 0, 0}, flour.get("oven.Bake"), 1e-6);
    assertArrayEquals(new double[] {-4, 4, 0, 0, 0}, flour.get("from or into stock"), 1e-6);
    Map<String, double[]> bread = Reports.curves(Reports.plot(html, "Bread [kg/h]"));
    assertArrayEquals(new double[] {0, -2, -1, 3, 3}, bread.get("from or into transit"), 1e-6);
    for (int step = 0; step < 4; step++) {
      int at = step;
      assertEquals(0, bread.values().stream().mapToDouble(band -> band[at]).sum(), 1e-6);
    }
  }

  @Test
  void plotsStocksFromTheirInitialLevels() throws IOException {
    Map<String, double[]> stocks =
        Reports.curves(
            Reports.plot(Reports.run(Reports.BAKERY.formatted(""), folder), "stock [kg]"));
    assertArrayEquals(new double[] {0, 4, 0, 0, 0}, stocks.get("oven.Flour.stock"), 1e-6);
    assertArrayEquals(new double[] {100, 98, 95, 95, 95}, stocks.get("Bread.dough.stock"), 1e-6);
  }

  @Test
  void listsAFailedCaseOfASweepWithItsMessage() throws IOException {
    String html =
        Reports.run(
            Reports.BAKERY.formatted("vary capacity = 1 [kg/h], 8 [kg/h], 10 [kg/h];"), folder);
    assertShows(
        html,
        "1 of 3 runs has no result.",
        "1 kg/h failed",
        "8 kg/h 20 solved",
        "least objective 13 EUR at capacity = 10 kg/h");
    assertArrayEquals(
        new double[] {20, 13},
        Reports.curves(Reports.plot(html, "objective [EUR]")).get("objective"),
        1e-6);
  }
}
