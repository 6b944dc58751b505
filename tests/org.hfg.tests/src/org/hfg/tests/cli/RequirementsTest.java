package org.hfg.tests.cli;

import static org.hfg.tests.Call.hfg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** Requirements are judged on the result, and shown wherever results are. */
class RequirementsTest {
  @TempDir Path folder;

  private JsonObject judged(String model, String study, int code) throws IOException {
    hfg("run", Samples.save(folder, "model.hfg", model), "--out", folder).exits(code);
    return Samples.json(folder.resolve(study + "/summary.json"))
        .getAsJsonArray("requirements")
        .get(0)
        .getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max(R.current) <= 1 [A] | 0.5", "min(R.current) <= 1 [A] | 0",
            "mean(R.current) <= 1 [A] | 0.25",
        "integral(R.current) <= 1 [A*s] | 0.25", "final(R.current) <= 900 [mA] | 500",
            "at(R.current, 0.3 [s]) <= 1 [A] | 0.15",
        "at(R.current, 0.37 [s]) <= 1 [A] | 0.185", "final(R.current) = 0.5 [A] | 0.5",
            "max(R.current) * r >= 1 [V] | 1"
      })
  void measuresASimulationsColumnEvenIfItIsNotRecorded(String condition, double value)
      throws IOException {
    JsonObject requirement =
        judged(Samples.ramp("record top.voltage; require it : " + condition + ";"), "rise", 0);

    assertEquals(value, requirement.get("value").getAsDouble(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "objective | 60",
        "integral(town.Make.start) | 12",
        "mean(town.Make.start) | 2",
        "final(town.Make.start) | 2",
        "at(town.Make.start, 3) | 3"
      })
  void takesAnOptimizationsRowForItsWholeStep(String measure, double value) throws IOException {
    JsonObject requirement =
        judged(Samples.plant("require it : " + measure + " <= 100;"), "day", 0);

    assertEquals(value, requirement.get("value").getAsDouble(), 1e-7);
  }

  @Test
  void aBrokenOneExitsWithFourAndWritesEverything() throws Exception {
    JsonObject requirement =
        judged(Samples.ramp("require 'a<b' : max(R.current) <= 400 [mA];"), "rise", 4);

    assertEquals("broken", requirement.get("verdict").getAsString());
    assertEquals(-100, requirement.get("margin").getAsDouble(), 1e-6);
    assertEquals("mA", requirement.get("unit").getAsString());
    assertTrue(
        Files.exists(folder.resolve("report.html"))
            && Files.exists(folder.resolve("rise/results.csv")));
    Document junit =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("junit.xml").toFile());
    assertEquals(
        "The requirement 'a<b' is broken: the value is 500 mA and must be at most 400 mA, which it misses by 100 mA.",
        junit.getElementsByTagName("failure").item(0).getTextContent());
  }
}
