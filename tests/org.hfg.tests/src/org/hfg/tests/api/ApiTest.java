package org.hfg.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hfg.api.Hfg;
import org.hfg.api.Model;
import org.hfg.api.Result;
import org.hfg.api.RunOptions;
import org.hfg.api.Status;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public entry, as a program uses it. */
class ApiTest {
  private static final Path MOTOR = Models.root().resolve("examples/physical/motor.hfg");

  @TempDir Path out;

  @Test
  void aWrongModelIsToldInMessagesAndNeverThrown() throws IOException {
    Model model =
        Hfg.load(
            Files.writeString(out.resolve("wrong.hfg"), "system S {\n  point a : Electric;\n}"));

    assertTrue(model.hasErrors());
    assertEquals(2, model.messages().get(0).line());
    assertEquals(Status.WRONG_INPUT, model.run(RunOptions.into(out)).status());
    assertEquals("unreadable-file", Hfg.load(out.resolve("none.hfg")).messages().get(0).code());
  }

  @Test
  void aResultGivesItsColumnsWithUnits() throws IOException {
    Result result = Hfg.load(MOTOR).run(RunOptions.into(out)).results().get(0);

    assertTrue(result.columns().contains("shaft.speed"));
    assertEquals("rad/s", result.unit("shaft.speed"));
    assertEquals(result.times().length, result.values("shaft.speed").length);
    assertThrows(NoSuchElementException.class, () -> result.values("shaft.voltage"));
  }

  @Test
  void aCancelledRunLeavesEarlierResultsWhole() throws IOException {
    Model model = Hfg.load(MOTOR);
    Path results = model.run(RunOptions.into(out)).results().get(0).file();
    String before = Files.readString(results);
    Set<String> files = Set.of(out.toFile().list());
    AtomicBoolean begun = new AtomicBoolean();
    RunOptions options =
        RunOptions.into(out).onProgress(share -> begun.set(true)).cancelWhen(begun::get);

    assertThrows(
        CancellationException.class, () -> model.with("ka", "0.2 [rad/(V*s)]").run(options));

    assertEquals(before, Files.readString(results));
    assertEquals(files, Set.of(out.toFile().list()));
  }
}
