package org.hfg.release.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that has ended, with what it printed. */
record Call(int code, String out, String err) {
  private static final long PATIENCE_MINUTES = 5;

  /** Runs a command in a folder, with no display. */
  static Call in(Path folder, Object... command) throws IOException, InterruptedException {
    return in(folder, Map.of(), command);
  }

  static Call in(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    builder.environment().remove("DISPLAY");
    builder.environment().remove("WAYLAND_DISPLAY");
    builder.environment().putAll(environment);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      fail(builder.command() + " did not end:\n" + Files.readString(out) + Files.readString(err));
    }
    return new Call(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  Call expect(int expected) {
    assertEquals(expected, code, out + err);
    return this;
  }
}
