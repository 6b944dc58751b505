package org.hfg.tests.cli;

import static org.hfg.tests.Call.hfg;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hfg.core.source.Diagnostic;
import org.hfg.tests.Call;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models at the edge of the language run, and give the values of their closed forms. */
class UnusualModelsTest {
  private static final String FED =
      """
      ground g : Electrical; point a, b : Electrical;
      part V : VoltageSource (g -> a) = 1 [V];
      part R : Resistor (a -> b) = 1 [ohm];
      """;
  private static final String CHARGED = FED + "part C : Capacitor (b -> g) = 1 [F];";
  private static final String SUPPLY =
      """
      operand P; process Make : -> P; process Use : P -> ;
      machine m { does Make { cost = 1; } does Use { rate = 2 [1/s]; } }
      """;
  private static final double CHARGE = 1 - Math.exp(-1);

  @TempDir Path folder;

  private Call run(String body) throws IOException {
    Path model = Samples.save(folder, "model.hfg", "system S {\n" + body + "\n}");
    return hfg("run", model, "--out", folder.resolve("out"));
  }

  private Call simulate(String body) throws IOException {
    return run(body + "simulation s { duration = 1 [s]; step = 0.5 [s]; }").exits(0);
  }

  private void assertLast(double expected, String heading) throws IOException {
    List<String> rows = Files.readAllLines(folder.resolve("out/s/results.csv"));
    int column = List.of(rows.get(0).split(",")).indexOf(heading);
    assertEquals(
        expected,
        Double.parseDouble(rows.get(rows.size() - 1).split(",")[column]),
        2e-4 * Math.max(1, Math.abs(expected)));
  }

  private static List<String> codes(String text) {
    return Models.diagnostics(text).stream().map(Diagnostic::code).toList();
  }

  @Test
  void aStoreOfZeroIsAGapOrAShort() throws IOException {
    assertEquals("", simulate(FED + "part C : Capacitor (b -> g) = 0;").err());
    assertLast(1, "b.voltage [V]");
    simulate(FED + "part L : Inductor (b -> g) = 0 [H];");
    assertLast(1, "L.current [A]");
  }

  @Test
  void aSpringWithNoStiffnessKeepsItsPreload() throws IOException {
    simulate(
        """
        ground g : Translational; point a : Translational;
        part m : Mass (a -> g) = 2 [kg];
        part k : Spring (a -> g) = 0 { initial = 3 [N]; }
        """);
    assertLast(-1.5, "a.velocity [m/s]");
  }

  @Test
  void aNegativeResistorMakesAModeGrow() throws IOException {
    simulate(CHARGED + "part N : Resistor (b -> g) = -0.5 [ohm];").says("[negative-dissipator]");
    assertLast(Math.E - 1, "b.voltage [V]");
  }

  @Test
  void aPartFromAPointToItselfChangesNothing() throws IOException {
    simulate(CHARGED + "part X : Resistor (b -> b) = 1 [ohm];").says("[shorted-part]");
    assertLast(CHARGE, "b.voltage [V]");
  }

  @Test
  void aStepBeyondTheDurationGivesTheFirstRow() throws IOException {
    run(CHARGED + "simulation s { duration = 1 [s]; step = 3 [s]; }").exits(0).says("[single-row]");
    assertLast(1, "R.current [A]");
  }

  @Test
  void aBondGraphMayKeepItsReferenceJunction() throws IOException {
    simulate(
            """
            part V : VoltageSource = 1 [V]; part R : Resistor = 1 [ohm]; part C : Capacitor = 1 [F];
            junction a, b, g : 0; junction v, r, c : 1;
            bond g -> v -> a -> r -> b -> c -> g; bond V -> v; bond r -> R; bond c -> C;
            """)
        .says("'g' is taken as the reference");
    assertLast(CHARGE, "C.voltage [V]");
    assertLast(CHARGE, "b.voltage [V]");
  }

  @Test
  void aSimulationLeavesResourcesToTheOptimization() throws IOException {
    assertEquals(
        "", simulate(CHARGED + SUPPLY + "optimization o { steps = 2; step = 1 [s]; }").err());
    assertLast(CHARGE, "b.voltage [V]");
    assertEquals(
        4, Samples.json(folder.resolve("out/o/summary.json")).get("objective").getAsDouble(), 1e-9);
    simulate(CHARGED + SUPPLY).says("leaves out 'm.Make' and 'm.Use'");
  }

  @Test
  void aShortfallOverSeveralStepsIsTotalled() throws IOException {
    run("""
        operand B [kg]; process Bake : -> 5 B; process Sell : 2 B -> ;
        machine m { does Bake { max = 3 [kg/h]; } does Sell { rate = series(2, 3, 7) [kg/h]; } stores B; }
        optimization o { steps = 3; step = 2 [h]; }
        """)
        .exits(3)
        .says("6 kg short in all, or 1 kg/h on average");
  }

  @Test
  void anOperandMayExistForItsNetAlone() {
    assertEquals(List.of(), codes("system S { operand W { state a; transition t : -> a; } }"));
  }

  @Test
  void aMistakeThatShowsOnManyLinesGetsOneMessage() {
    assertEquals(
        List.of("unknown-name"), codes("system S { process A : -> W; process B : W -> ; }"));
    assertEquals(
        List.of("misplaced-declaration"),
        codes("point a : Electrical;\nparam p = 1;\npoint b : Electrical;"));
    assertEquals(
        List.of("wrong-resource"),
        codes(
            "system S { operand W; process A : -> W; process B : W -> ; buffer b { does A; does B; } }"));
  }

  @Test
  void aWeightWrittenAsAProductIsExplained() throws IOException {
    for (String side : List.of("9 * W", "share * W", "9 [kg] W")) {
      run("operand W; param share = 1; process A : " + side + " -> ;")
          .exits(1)
          .says("'(share) Water'");
    }
  }
}
