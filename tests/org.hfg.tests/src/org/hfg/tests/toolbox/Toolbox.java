package org.hfg.tests.toolbox;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hfg.api.engine.ImportedText;
import org.hfg.api.engine.LoadedModel;
import org.hfg.core.SystemModel;
import org.hfg.core.result.Progress;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.study.Optimization;
import org.hfg.exchange.toolbox.FlagNames;
import org.hfg.solver.Optimizer;
import org.hfg.solver.SolverChoice;
import org.hfg.tests.Models;

/** A toolbox file of a test, read as every verb reads it. */
record Toolbox(Path file, LoadedModel model) {
  static Toolbox read(Path folder, String name, String text) {
    Path file = folder.resolve(name);
    AtomicFile.write(file, out -> out.write(text));
    return new Toolbox(file, LoadedModel.read(file, Map.of()));
  }

  static Toolbox xml(Path folder, String text) {
    return read(folder, "model.xml", text);
  }

  /** A program in which the named flags of the root are on, and the others are off. */
  static String program(int horizon, String raised, String body) {
    return "<LFES name='Test' inputDataFormat='defaultXML' analysisMethod='HFNMCF' deltaT='1' simHorizon='"
        + horizon
        + "'"
        + flags(FlagNames.OF_ROOT, raised)
        + ">\n"
        + body
        + "</LFES>";
  }

  /** An operand with a net, and the named flags on. */
  static String net(String operand, String raised, String body) {
    return "<Operand operandName='"
        + operand
        + "'"
        + flags(FlagNames.OF_OPERAND, raised)
        + ">"
        + body
        + "</Operand>";
  }

  private static String flags(List<String> all, String raised) {
    List<String> on =
        Arrays.stream(raised.split(" "))
            .filter(flag -> !flag.isEmpty())
            .map("has"::concat)
            .toList();
    assertTrue(all.containsAll(on), raised);
    return all.stream()
        .map(flag -> " " + flag + "='" + on.contains(flag) + "'")
        .collect(Collectors.joining());
  }

  static double optimum(SystemModel system) {
    return Optimizer.solve(
            system, (Optimization) system.studies().get(0), SolverChoice.AUTO, Progress.NONE)
        .objective();
  }

  SystemModel system() {
    return model.requireSystem();
  }

  String text() {
    return ImportedText.of(file, Optional.empty()).text();
  }

  Toolbox costs(double expected) {
    assertEquals(expected, optimum(system()), 1e-6, this::text);
    return this;
  }

  /** Both the file and its imported text pass the check, and neither is solved. */
  Toolbox isRefused(String cause) {
    for (SystemModel system : List.of(system(), Models.of(text()))) {
      Diagnostic refusal =
          assertThrows(ModelException.class, () -> optimum(system)).diagnostics().get(0);
      assertEquals("unsupported-program", refusal.code());
      assertTrue(refusal.message().contains(cause), refusal.message());
    }
    return says("unsupported-program", cause);
  }

  Toolbox says(String code, String words) {
    assertTrue(
        model.diagnostics().stream()
            .anyMatch(said -> said.code().equals(code) && said.message().contains(words)),
        model.diagnostics()::toString);
    return this;
  }

  Toolbox has(String... lines) {
    system();
    String text = text();
    Arrays.stream(lines)
        .forEach(line -> assertTrue(text.contains(line), line + " is not in\n" + text));
    return this;
  }

  void fails(String code, int line, String words) {
    assertEquals(1, model.diagnostics().size(), model.diagnostics()::toString);
    assertTrue(model.hasErrors());
    assertEquals(line, model.diagnostics().get(0).span().line());
    says(code, words);
  }
}
