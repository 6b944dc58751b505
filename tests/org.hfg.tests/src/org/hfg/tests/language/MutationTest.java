package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;
import org.hfg.language.format.ModelFormatter;
import org.hfg.language.scoping.Occurrences;
import org.hfg.language.syntax.Tokens;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** No damage to a model makes its reader crash, hang or lose a comment. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("hfg.mutations", 600);
  private static final List<String> DEBRIS =
      List.of(
          "{", "}", ";", "(", ")", "'", "\"", "[", "]", "/*", "//", "->", ",", ".", "\\", "\n",
          "\uD83D", "-", "1e", "0", "domain ", "part ", "on ");

  private static String mutate(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 40));
    String middle =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> DEBRIS.get(random.nextInt(DEBRIS.size()));
          case 2 -> text.substring(start, end).repeat(2);
          default -> text.substring(start / 2, start / 2 + end - start);
        };
    return text.substring(0, start) + middle + (random.nextInt(20) == 0 ? "" : text.substring(end));
  }

  @Test
  @Timeout(600)
  void damagedModelsAreReadOrRefused() throws IOException {
    List<SourceText> samples = Samples.all();
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      SourceText sample = samples.get(random.nextBoolean() ? 0 : random.nextInt(samples.size()));
      String text = sample.text();
      for (int changes = random.nextInt(3); changes >= 0; changes--) {
        text = mutate(text, random);
      }
      SourceText damaged = new SourceText(sample.path(), text);
      Assertions.assertDoesNotThrow(() -> read(damaged), damaged::text);
    }
  }

  private static void read(SourceText damaged) {
    ParsedModel model = ModelLoader.load(damaged, SourceProvider.DISK);
    for (Diagnostic diagnostic : model.translate(Map.of()).diagnostics()) {
      assertTrue(diagnostic.message().matches("(?s).*[.?]"), diagnostic.toString());
    }
    new Occurrences(model.names())
        .in(model.file())
        .forEach(occurrence -> assertNotNull(model.fileOf(occurrence.target())));
    boolean whole = Tokens.of(damaged).size() == model.file().map().tokens().size();
    assertTrue(whole || !model.file().syntaxErrors().isEmpty());
    if (model.file().syntaxErrors().isEmpty()) {
      String formatted = ModelFormatter.format(damaged);
      assertEquals(FormatterTest.comments(damaged.text()), FormatterTest.comments(formatted));
      assertEquals(formatted, ModelFormatter.format(Samples.text(formatted)));
    }
  }
}
