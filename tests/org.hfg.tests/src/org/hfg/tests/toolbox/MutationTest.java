package org.hfg.tests.toolbox;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hfg.api.engine.LoadedModel;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged file is refused with a message at the file, or is imported as a sound model. */
class MutationTest {
  private static final int ROUNDS = 60;
  private static final Pattern VALUE = Pattern.compile("\"[^\"]*\"");
  private static final List<String> ODD =
      List.of(
          "",
          ",",
          ";",
          "-1",
          "0",
          "1",
          "2",
          "1e999",
          "inf",
          "-inf",
          "NaN",
          "0.5",
          "99999999999",
          "1,2,3",
          "true",
          "false",
          "binary",
          "real",
          "a'b.c",
          "*/",
          "Tank",
          "milk");

  @TempDir private Path folder;

  @Test
  void noMutantCrashesOrBecomesABrokenModel() throws IOException {
    Random random = new Random(7);
    String bakery = Files.readString(Models.root().resolve("examples/toolbox/bakery.xml"));
    int imported = 0;
    for (String sample :
        List.of(Samples.NAMED, Samples.INDEXED, Samples.FLAT, Samples.SYSML, bakery)) {
      for (int round = 0; round < Integer.getInteger("hfg.rounds", ROUNDS); round++) {
        String mutant = mutate(mutate(sample, random), random);
        LoadedModel model =
            Toolbox.read(folder, sample.startsWith("<") ? "m.xml" : "m.sysml", mutant).model();
        assertEquals(
            model.parsed().isEmpty(), model.hasErrors(), () -> mutant + model.diagnostics());
        imported += model.hasErrors() ? 0 : 1;
      }
    }
    assertTrue(imported > ROUNDS, "Too few mutants reached the end of the import.");
  }

  private static String mutate(String text, Random random) {
    List<MatchResult> values = VALUE.matcher(text).results().toList();
    MatchResult value = values.get(random.nextInt(values.size()));
    int at = random.nextInt(text.length());
    return switch (random.nextInt(8)) {
      case 0 ->
          text.substring(0, at)
              + text.substring(Math.min(text.length(), at + 1 + random.nextInt(30)));
      case 1, 2 -> replace(text, value, values.get(random.nextInt(values.size())).group());
      case 3 -> repeatLine(text, random);
      default -> replace(text, value, '"' + ODD.get(random.nextInt(ODD.size())) + '"');
    };
  }

  private static String replace(String text, MatchResult value, String other) {
    return text.substring(0, value.start()) + other + text.substring(value.end());
  }

  private static String repeatLine(String text, Random random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int line = random.nextInt(lines.size());
    lines.add(line, lines.get(line));
    return String.join("\n", lines);
  }
}
