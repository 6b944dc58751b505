package org.hfg.tests.transform;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hfg.core.source.Diagnostic;
import org.hfg.tests.Models;
import org.hfg.transform.Translation;
import org.junit.jupiter.api.Test;

/** Whatever words a model has lost or swapped, it is translated or refused, and never crashes. */
class DamagedModelTest {
  private static final Pattern WORD = Pattern.compile("\\[[^\\]]*\\]|[\\p{L}\\d]+");

  @Test
  void aModelWithSwappedWordsGetsASystemOrAnError() throws IOException {
    List<String> models =
        new ArrayList<>(MistakesTest.cases().map(each -> (String) each.get()[1]).toList());
    for (String example : List.of("motor", "filter", "loudspeaker", "choke", "skydiver")) {
      models.add(Files.readString(Models.root().resolve("examples/physical/" + example + ".hfg")));
    }
    Random random = new Random(3);
    for (int round = 0; round < 600; round++) {
      String text =
          models.get(random.nextInt(models.size())).replaceAll("//.*|(?s:/\\*.*?\\*/)", "");
      for (int swaps = 1 + random.nextInt(2); swaps > 0; swaps--) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        MatchResult lost = words.get(random.nextInt(words.size()));
        text =
            text.substring(0, lost.start())
                + words.get(random.nextInt(words.size())).group()
                + text.substring(lost.end());
      }
      String damaged = text;
      Translation translation =
          assertDoesNotThrow(
              () -> Translations.translate(Path.of("model.hfg"), damaged, Map.of()), damaged);
      boolean isRefused = translation.diagnostics().stream().anyMatch(Diagnostic::isError);
      assertEquals(
          damaged.contains("system ") && !isRefused, translation.system().isPresent(), damaged);
    }
  }
}
