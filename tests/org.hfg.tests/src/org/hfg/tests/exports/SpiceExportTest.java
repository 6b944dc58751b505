package org.hfg.tests.exports;

import static org.hfg.tests.Call.hfg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfg.api.Hfg;
import org.hfg.api.Result;
import org.hfg.api.RunOptions;
import org.hfg.api.engine.ModelFile;
import org.hfg.tests.Models;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** ngspice, given our netlist, finds our results. */
class SpiceExportTest {
  private static final String AWKWARD =
      """
      /** Names that SPICE cannot spell, steps, a short, a gap, and laws in each form. */
      system 'Awkward\\n.end' {
          ground g : Electrical;
          point gnd, 'Top', top, '2 b' : Electrical;
          part 'v s' : VoltageSource (g -> gnd) = 2 [V] * (after(0.1 [s]) - 2 * after(0.55 [s]));
          part wire : Resistor (gnd -> Top) = 0 [ohm];
          part cubic : Element (Top -> top) { law voltage = 1 [V] * (current / 1 [A])^3 + 1 [ohm] * current; }
          part C : Capacitor (top -> g) = 0.1 [F] { initial = -1 [V]; }
          part mixed : Element (top -> '2 b') { law 2 * voltage - 3 [ohm] * current = 1 [V] * sin(9 [1/s] * time); }
          part c : Capacitor ('2 b' -> g) = 0.05 [F];
          ground frame : Translational;
          point rod : Translational;
          part coil : Gyrator ('2 b' -> g, frame -> rod) = 2 [V/N];
          part gap : Damper (rod -> frame) = 0 [N*s/m];
          part m : Mass (rod -> frame) = 0.3 [kg] { initial = 1 [m/s]; }
          simulation run { duration = 1 [s]; step = 0.04 [s]; }
      }
      """;

  @TempDir Path folder;

  static Stream<String> models() throws IOException {
    List<String> texts = new ArrayList<>(List.of(AWKWARD));
    for (ModelFile file :
        ModelFile.find(List.of(Models.root().resolve("examples/physical")), ModelFile::isText)) {
      texts.add(
          Files.readString(file.path())
              .replaceAll("method = \\w+;|vary [^;]*;|require [^;]*;|record [^;]*;", ""));
    }
    return texts.stream()
        .filter(
            text ->
                text.contains("simulation ")
                    && !text.contains("import \"")
                    && !text.contains("csv("));
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void ngspiceReproducesEveryPoint(String text) throws IOException, InterruptedException {
    String ngspice = Outside.find(List.of("ngspice"), "--version");
    Path model = Files.writeString(folder.resolve("model.hfg"), text);
    Path netlist = folder.resolve("model.cir");
    Result ours = Hfg.load(model).run(RunOptions.into(folder)).results().get(0);
    hfg("export", model, "--format", "spice", "--out", netlist).exits(0);

    Map<String, TreeMap<Double, Double>> theirs =
        tables(Outside.run(folder, ngspice, "-b", "model.cir"));

    Matcher point =
        Pattern.compile("(?m)^\\* (v\\(\\w+\\)) is (.*) \\[").matcher(Files.readString(netlist));
    int compared = 0;
    while (point.find()) {
      if (ours.columns().contains(point.group(2))) {
        compare(point.group(2), ours, theirs.get(point.group(1).toLowerCase(Locale.ROOT)));
        compared++;
      }
    }
    assertTrue(compared > 0);
  }

  private static void compare(String column, Result ours, TreeMap<Double, Double> theirs)
      throws IOException {
    double[] times = ours.times();
    double[] values = ours.values(column);
    double largest = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    for (int row = 1; row < times.length; row++) {
      assertEquals(
          interpolated(theirs, times[row] * (1 + 1e-12)),
          values[row],
          1e-3 * largest,
          column + " at " + times[row]);
    }
  }

  private static double interpolated(TreeMap<Double, Double> table, double time) {
    Map.Entry<Double, Double> before = table.floorEntry(time);
    Map.Entry<Double, Double> after = table.higherEntry(time);
    double slope =
        after == null
            ? 0
            : (after.getValue() - before.getValue()) / (after.getKey() - before.getKey());
    return before.getValue() + slope * (time - before.getKey());
  }

  private static Map<String, TreeMap<Double, Double>> tables(String printed) {
    Map<String, TreeMap<Double, Double>> tables = new HashMap<>();
    TreeMap<Double, Double> table = new TreeMap<>();
    for (String line : printed.lines().toList()) {
      String[] cells = line.strip().split("\\s+");
      if (cells.length == 3 && cells[0].equals("Index")) {
        table = tables.computeIfAbsent(cells[2], heading -> new TreeMap<>());
      } else if (cells.length == 3 && cells[0].matches("\\d+")) {
        table.put(Double.valueOf(cells[1]), Double.valueOf(cells[2]));
      }
    }
    return tables;
  }
}
