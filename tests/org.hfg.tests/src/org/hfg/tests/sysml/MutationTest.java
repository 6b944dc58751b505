package org.hfg.tests.sysml;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfg.api.engine.LoadedModel;
import org.hfg.core.source.Diagnostic;
import org.hfg.tests.Call;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged SysML files are imported as well-formed text or refused with a message, and never crash.
 */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("hfg.mutations", 120);
  private static final Pattern WORD = Pattern.compile("[\\w.]+|[:>=]+|[^\\s\\w{}]");
  private static final Pattern ATTRIBUTE_VALUE = Pattern.compile("(?<==['\"])[^'\"]*(?=['\"])");

  @TempDir private Path folder;

  @Test
  void theTextReaderSurvives() throws IOException {
    Path exported = folder.resolve("awkward.txt");
    Call.hfg(
            "export",
            Imports.write(folder, "awkward.hfg", Imports.fixture("awkward.hfg")),
            "--format",
            "sysml",
            "--out",
            exported)
        .exits(0);
    mutate(Files.readString(exported), "case.sysml", WORD, ROUNDS);
    mutate(
        Files.readString(Models.root().resolve("examples/sysml/heated-house.sysml")),
        "case.sysml",
        WORD,
        ROUNDS);
    for (String text :
        Stream.of(Imports.fixture("rules.txt").split("(?m)^===.*"))
            .filter(part -> part.contains("--- gives"))
            .toList()) {
      mutate(text.substring(0, text.indexOf("---")), "case.sysml", WORD, ROUNDS / 4);
    }
  }

  @Test
  void theXmiReaderSurvives() throws IOException {
    mutate(Imports.fixture("laundry.xmi"), "case.xmi", ATTRIBUTE_VALUE, 2 * ROUNDS);
    mutate(
        Files.readString(Models.root().resolve("examples/sysml/motor-v1.uml")),
        "case.uml",
        ATTRIBUTE_VALUE,
        ROUNDS);
  }

  private void mutate(String text, String name, Pattern piece, int rounds) throws IOException {
    Random random = new Random(7);
    int imported = 0;
    for (int round = 0; round < rounds; round++) {
      String damaged = text;
      for (int i = random.nextInt(3); i >= 0; i--) {
        damaged = damage(damaged, piece, random);
      }
      Path file = Imports.write(folder, name, damaged);
      LoadedModel model = assertDoesNotThrow(() -> LoadedModel.read(file, Map.of()), damaged);
      List<Diagnostic> ourFaults =
          model.parsed().stream()
              .flatMap(parsed -> parsed.diagnostics().stream())
              .filter(Diagnostic::isError)
              .toList();
      assertEquals(List.of(), ourFaults, damaged);
      imported += model.parsed().isPresent() ? 1 : 0;
    }
    assertTrue(imported > 0, text);
  }

  /** Drops or repeats a line, or drops one piece or puts another in its place. */
  private static String damage(String text, Pattern piece, Random random) {
    List<MatchResult> pieces = piece.matcher(text).results().toList();
    int kind = random.nextInt(6);
    if (kind < 2 || pieces.isEmpty()) {
      List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
      int at = random.nextInt(lines.size());
      lines.add(random.nextInt(lines.size()), kind == 0 ? "" : lines.get(at));
      lines.set(at, kind == 0 ? "" : lines.get(at));
      return String.join("\n", lines);
    }
    MatchResult victim = pieces.get(random.nextInt(pieces.size()));
    String other = kind == 2 ? "" : pieces.get(random.nextInt(pieces.size())).group();
    return text.substring(0, victim.start()) + other + text.substring(victim.end());
  }
}
