package org.hfg.tests.exports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs another program, and skips the test where that program is not installed. */
final class Outside {
  private Outside() {}

  /** What the command prints; it must succeed. */
  static String run(Path folder, String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("outside.log");
    int code =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    assertEquals(0, code, Files.readString(log));
    return Files.readString(log);
  }

  /** The first of the programs that succeeds with the given arguments. */
  static String find(List<String> programs, String... probe) throws InterruptedException {
    Optional<String> found = Optional.empty();
    for (String program : programs) {
      if (found.isEmpty()
          && succeeds(Stream.concat(Stream.of(program), Stream.of(probe)).toList())) {
        found = Optional.of(program);
      }
    }
    assumeTrue(
        found.isPresent(), programs.get(0) + " " + String.join(" ", probe) + " does not work here");
    return found.get();
  }

  private static boolean succeeds(List<String> command) throws InterruptedException {
    try {
      return new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException missing) {
      return false;
    }
  }
}
