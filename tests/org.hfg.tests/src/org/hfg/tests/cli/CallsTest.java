package org.hfg.tests.cli;

import static org.hfg.tests.Call.hfg;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hfg.tests.Call;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command says to right and wrong calls. */
class CallsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"check", "run", "structure", "statespace", "draw", "import", "export", "format"})
  void everyVerbHasHelpWithAnExample(String verb) {
    assertTrue(hfg("--help").exits(0).out().contains("\n  " + verb + " "));
    assertTrue(hfg(verb, "--help").exits(0).out().contains("Examples:\n  hfg " + verb));
  }

  @Test
  void aWrongCallExitsWithTwoAndSuggestsTheNearWord() throws IOException {
    Path model = Samples.save(folder, "ramp.hfg", Samples.ramp(""));

    hfg().exits(2).says("Usage:");
    hfg("chekc", model).exits(2).says("There is no verb 'chekc'; did you mean 'check'?");
    hfg("run", model, "--stduy", "rise").exits(2).says("did you mean '--study'?");
    hfg("run", model, "--study", "rize", "--out", folder).exits(2).says("did you mean 'rise'?");
    hfg("run", model, "--solver", "gurobi").exits(2).says("gurobi");
    hfg("draw", model, "--view", "pie", "--out", folder.resolve("a.svg"))
        .exits(2)
        .says("bond-graph");
    hfg("draw", model, "--out", model).exits(2).says("'.svg'");
    assertEquals(List.of("ramp.hfg"), Samples.files(folder));
  }

  @Test
  void aMissingFileIsOneLine() {
    Path missing = folder.resolve("none.hfg");

    assertEquals(
        missing
            + ": error: This file cannot be read: there is no such file or folder. [unreadable-file]\n",
        hfg("check", missing).exits(1).err());
  }

  @Test
  void checkGoesOnPastAWrongModelAndPointsAtItsLine() throws IOException {
    Path wrong =
        Samples.save(folder, "a.hfg", Samples.ramp("").replace("(top -> gnd)", "(tpo -> gnd)"));
    Path right = Samples.save(folder, "b.hfg", Samples.ramp(""));

    Call call = hfg("check", folder).exits(1);

    List<String> lines = call.err().lines().toList();
    assertTrue(
        lines.get(0).startsWith(wrong + ":7:24: error: ") && lines.get(0).contains("'top'"),
        call.err());
    assertEquals(
        List.of(
            "    7 |     part R : Resistor (tpo -> gnd) = r;",
            "      |                        ^~~"),
        lines.subList(1, lines.size()));
    assertEquals(right + ": no errors\n", call.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocks", "net", "linear-graph", "bond-graph"})
  void drawWritesEachView(String view) throws IOException {
    Path picture = folder.resolve("new/picture.svg");

    hfg(
            "draw",
            Models.root().resolve("examples/physical/motor.hfg"),
            "--view",
            view,
            "--out",
            picture)
        .exits(0);

    assertTrue(
        Files.readString(picture).contains("<svg") && Files.readString(picture).contains("Vs"));
  }

  @Test
  void formatKeepsEncodingAndLineEndsAndCheckChangesNothing() throws IOException {
    String tidy = "\uFEFF// größer\r\n" + Samples.ramp("record R.current;").replace("\n", "\r\n");
    byte[] untidy = tidy.replace("param r = 2", "param   r=2").getBytes(StandardCharsets.UTF_16LE);
    Path model = Files.write(folder.resolve("ramp.hfg"), untidy);

    hfg("format", "--check", model).exits(1).says(model + ":3:");
    assertArrayEquals(untidy, Files.readAllBytes(model));
    hfg("format", model).exits(0);

    assertEquals(tidy, Files.readString(model, StandardCharsets.UTF_16LE));
    assertEquals("", hfg("format", "--check", model).exits(0).out());
  }

  @Test
  void formatLeavesAFileWithASyntaxErrorAlone() throws IOException {
    Path model = Samples.save(folder, "broken.hfg", "system   S { param a = ; }");

    hfg("format", model).exits(1).says("broken.hfg:1:");

    assertEquals("system   S { param a = ; }", Files.readString(model));
  }
}
