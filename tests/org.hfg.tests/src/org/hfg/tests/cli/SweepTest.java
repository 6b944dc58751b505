package org.hfg.tests.cli;

import static org.hfg.tests.Call.hfg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.tests.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep runs each combination as though it had been run alone. */
class SweepTest {
  @TempDir Path folder;

  private Call run(String text, String out, String... options) throws IOException {
    Path model = Samples.save(folder, "model.hfg", text);
    return hfg(
        Stream.concat(Stream.of("run", model, "--out", folder.resolve(out)), Stream.of(options))
            .toArray());
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void aCaseDependsOnItsValuesAlone() throws IOException {
    run(Samples.ramp("vary r = 1 [ohm], 3 [ohm]; vary slope = 1 [V/s], 7 [V/s];"), "forth")
        .exits(0);
    run(Samples.ramp("vary slope = 7 [V/s], 1 [V/s]; vary r = 3 [ohm], 1 [ohm];"), "back").exits(0);
    run(Samples.ramp(""), "alone", "--set", "r=3 [ohm]", "--set", "slope=7 [V/s]").exits(0);

    assertEquals(read("alone/rise/results.csv"), read("forth/rise/case-4/results.csv"));
    assertEquals(read("alone/rise/results.csv"), read("back/rise/case-1/results.csv"));
    assertNotEquals(read("alone/rise/results.csv"), read("forth/rise/case-3/results.csv"));
  }

  @Test
  void survivesAFailedCaseAndTabulatesTheRest() throws IOException {
    run(Samples.plant("vary size = 2, 4; require cheap : objective <= 100;"), "out")
        .exits(3)
        .says("With size = 2: ");

    assertEquals(
        "case,size,status,objective,cheap.value,cheap.verdict\ncase-1,2,failed,,,\ncase-2,4,optimal,60,60,met\n",
        read("out/day/cases.csv"));
    assertFalse(Files.exists(folder.resolve("out/day/case-1")));
    assertEquals(
        "partial",
        Samples.json(folder.resolve("out/day/summary.json")).get("status").getAsString());
    assertTrue(Files.exists(folder.resolve("out/report.html")));
  }

  @Test
  void aParameterMayBeVariedOverSeries() throws IOException {
    String text =
        Samples.plant("vary size = calm, series(1, 2, 2), 3;")
            .replace("param size", "param calm = series(1, 3, 2); param size");
    run(text, "out").exits(3).says("With size = series(1, 2, 2)");

    assertEquals(
        "case,size,status,objective\ncase-1,calm,optimal,60\ncase-2,\"series(1, 2, 2)\",failed,\ncase-3,3,optimal,60\n",
        read("out/day/cases.csv"));
  }

  @Test
  void aWrongSetIsAWrongCallThatKeepsEarlierResults() throws IOException {
    run(Samples.ramp(""), "out").exits(0);
    String before = read("out/rise/results.csv");

    for (String wrong : List.of("q=2", "r=2 ohm", "r=2 [V]", "r=")) {
      run(Samples.ramp(""), "out", "--set", wrong).exits(2).says("--set");
      hfg("check", folder.resolve("model.hfg"), "--set", wrong).exits(2);
      hfg("structure", folder.resolve("model.hfg"), "--set", wrong).exits(2);
    }

    assertEquals(before, read("out/rise/results.csv"));
  }

  @Test
  void setPinsAVariedParameter() throws IOException {
    run(Samples.plant("vary size = 1, 2;"), "out", "--set", "size=5").exits(0);

    assertEquals("case,size,status,objective\ncase-1,5,optimal,60\n", read("out/day/cases.csv"));
  }

  @Test
  void aLongSweepJudgesEveryCase() throws IOException {
    String values =
        IntStream.rangeClosed(1, 40).mapToObj(r -> r + " [ohm]").collect(Collectors.joining(", "));

    run(Samples.ramp("vary r = " + values + "; require weak : max(R.current) <= 0.3 [A];"), "out")
        .exits(4);

    assertEquals(
        3, read("out/rise/cases.csv").lines().filter(line -> line.endsWith(",broken")).count());
    assertEquals(
        37, read("out/rise/cases.csv").lines().filter(line -> line.endsWith(",met")).count());
  }
}
