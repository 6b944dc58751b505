package org.hfg.tests.exports;

import static org.hfg.tests.Call.hfg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hfg.api.engine.LoadedModel;
import org.hfg.api.engine.ModelFile;
import org.hfg.core.SystemModel;
import org.hfg.core.result.Progress;
import org.hfg.core.study.Optimization;
import org.hfg.solver.Optimizer;
import org.hfg.solver.SolverChoice;
import org.hfg.tests.Models;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HiGHS reads our MPS with its own reader, and finds our optimum. */
class MpsExportTest {
  private static final int OPTIMAL = 7;

  private static final String PLANT =
      """
      system 'A plant' {
          operand Power;
          process Make : -> Power;
          process Use : Power -> ;
          machine 'the town' {
              does 'a b' : Make { max = 4; cost = 1; %s }
              does a_b : Make { min = -2; cost = 5; ramp = 3; }
              does Use { rate = series(1.5, 7, 2.25); cost = 2; }
              stores Power { initial = 1; max = 1.5; cost = 0.1; }
          }
          optimization day { steps = 3; step = 1; }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "integer = true; duration = 1;", "quadraticCost = 0.75;"})
  void highsFindsTheOptimumOfEachKindOfProgram(String settings) throws IOException {
    compare(Files.writeString(folder.resolve("plant.hfg"), PLANT.formatted(settings)));
  }

  static Stream<Path> examples() {
    return ModelFile.find(List.of(Models.root().resolve("examples/planning")), ModelFile::isText)
        .stream()
        .map(ModelFile::path);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void highsFindsTheOptimumOfEachExample(Path example) throws IOException {
    compare(example);
  }

  private void compare(Path model) throws IOException {
    SystemModel system = LoadedModel.read(model, Map.of()).requireSystem();
    double ours =
        Optimizer.solve(
                system, (Optimization) system.studies().get(0), SolverChoice.AUTO, Progress.NONE)
            .objective();
    Path mps = folder.resolve("model.mps");
    hfg("export", model, "--format", "mps", "--out", mps).exits(0);

    assertEquals(ours, solve(mps), 1e-6 * Math.abs(ours));
  }

  /** A run with OR-Tools first loads the library, which is then found by its name. */
  private double solve(Path mps) throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    hfg(
            "run",
            Files.writeString(folder.resolve("first.hfg"), PLANT.formatted("")),
            "--solver",
            "ortools",
            "--out",
            folder)
        .exits(0);
    NativeLibrary library = NativeLibrary.getInstance("libhighs.so.1");
    Pointer highs = library.getFunction("Highs_create").invokePointer(new Object[0]);
    try {
      library
          .getFunction("Highs_setStringOptionValue")
          .invokeInt(new Object[] {highs, "output_flag", "false"});
      assertEquals(
          0,
          library.getFunction("Highs_readModel").invokeInt(new Object[] {highs, mps.toString()}));
      library.getFunction("Highs_run").invokeInt(new Object[] {highs});
      assertEquals(
          OPTIMAL, library.getFunction("Highs_getModelStatus").invokeInt(new Object[] {highs}));
      return library.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {highs});
    } finally {
      library.getFunction("Highs_destroy").invokeVoid(new Object[] {highs});
    }
  }
}
