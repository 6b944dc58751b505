package org.hfg.tests.sysml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hfg.tests.Call;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models in SysML, typed or exported, are the same as their twins in our language. */
class RoundTripTest {
  @TempDir private Path folder;

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(example(""))) {
      return files
          .filter(file -> file.toString().endsWith(".hfg") && !file.toString().contains("target"))
          .sorted()
          .toList();
    }
  }

  private static Path example(String name) {
    return Models.root().resolve("examples").resolve(name);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExportComesBackAsTheSameNetWithNothingPassedOver(Path model) {
    Path exported = export(model);
    Path back = folder.resolve("elsewhere/back.hfg");
    assertEquals("", Call.hfg("import", exported, "--out", back).exits(0).err());
    assertEquals(structure(model), structure(back));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "physical/choke.hfg",
        "physical/loudspeaker.hfg",
        "physical/skydiver.hfg",
        "planning/joinery.hfg",
        "planning/microgrid.hfg"
      })
  void anExportGivesTheSameResults(String name) throws IOException {
    assertEquals(results(example(name)), results(export(example(name))));
  }

  @Test
  void clashingNamesNestedBlocksAndOverridesSurvive() throws IOException {
    Path model = Imports.write(folder, "awkward.hfg", Imports.fixture("awkward.hfg"));
    Object[] overrides = {"--set", "street.left.max=2 [1/h]", "--set", "scale=3"};
    assertEquals(results(model, overrides), results(export(model, overrides)));
  }

  @ParameterizedTest
  @CsvSource({
    "sysml/motor.sysml, physical/motor.hfg",
    "sysml/heated-house.sysml, planning/heated-house.hfg"
  })
  void anExampleInSysmlGivesTheResultsOfItsTwin(String sysml, String twin) throws IOException {
    assertEquals(List.of(), Imports.warnings(Imports.of(example(sysml))));
    assertEquals(results(example(twin)), results(example(sysml)));
  }

  @Test
  void theMotorInSysmlV1HasTheStateEquationOfItsTwin() {
    assertEquals(
        Call.hfg("statespace", example("physical/motor.hfg"), "--json").exits(0).out(),
        Call.hfg("statespace", example("sysml/motor-v1.uml"), "--json").exits(0).out());
  }

  @Test
  void aCopyOfTheLibraryBesideAModelIsNoModelAndChangesNothing() throws IOException {
    Call.hfg("library", "--out", folder.resolve("HFG.sysml")).exits(0);
    Call.hfg("library", "--out", folder.resolve("HFG.sysml")).exits(1).says("--force");
    assertTrue(Files.readString(folder.resolve("HFG.sysml")).startsWith("library package HFG"));
    Imports.refusal(folder.resolve("HFG.sysml"), "no-system", "no system");
    Path copy = Files.copy(example("sysml/motor.sysml"), folder.resolve("motor.sysml"));
    assertEquals(Imports.of(example("sysml/motor.sysml")).text(), Imports.of(copy).text());
  }

  private Path export(Path model, Object... options) {
    Path out = folder.resolve("exported.sysml");
    Call.hfg(
            Stream.concat(
                    Stream.of("export", model, "--format", "sysml", "--out", out),
                    Stream.of(options))
                .toArray())
        .exits(0);
    return out;
  }

  private static String structure(Path model) {
    return Call.hfg("structure", model, "--json").exits(0).out();
  }

  private Map<Path, String> results(Path model, Object... options) throws IOException {
    Path out = Files.createTempDirectory(folder, "run");
    Call.hfg(Stream.concat(Stream.of("run", model, "--out", out), Stream.of(options)).toArray())
        .exits(0);
    Map<Path, String> results = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(path -> path.endsWith("results.csv")).toList()) {
        results.put(out.relativize(file), Files.readString(file));
      }
    }
    assertFalse(results.isEmpty());
    return results;
  }
}
