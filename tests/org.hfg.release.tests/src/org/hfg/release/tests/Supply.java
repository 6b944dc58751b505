package org.hfg.release.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A linear program small enough to solve by hand: 3 units at 2 and 2 units at 5 cost 16. */
final class Supply {
  private static final String TEXT =
      """
      system Supply {
          operand Water;
          process Pump : -> Water;
          process Use : Water -> ;
          machine town {
              does cheap : Pump { max = 3; cost = 2; }
              does dear : Pump { cost = 5; }
              does Use { rate = 5; }
          }
          optimization day { steps = 1; step = 1; }
      }
      """;

  private Supply() {}

  static Path writeTo(Path folder) throws IOException {
    return Files.writeString(folder.resolve("supply.hfg"), TEXT);
  }

  static void assertSolvedByOrTools(Path results) throws IOException {
    String summary = Files.readString(results.resolve("day/summary.json"));
    assertTrue(summary.contains("HiGHS"), summary);
    Matcher objective = Pattern.compile("\"objective\":\\s*([-+.\\dE]+)").matcher(summary);
    assertTrue(objective.find(), summary);
    assertEquals(16, Double.parseDouble(objective.group(1)), 1e-6);
  }
}
