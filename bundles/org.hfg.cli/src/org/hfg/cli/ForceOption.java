package org.hfg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import picocli.CommandLine.Option;

/** The {@code --force} option of the verbs that would otherwise overwrite a user's file. */
final class ForceOption {
  @Option(names = "--force", order = 60, description = "Overwrite what is already there.")
  private boolean force;

  /** Refuses to write over an existing file unless forced, and over the input in any case. */
  void check(Path output, Path input) throws IOException {
    if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
      throw ModelException.wrongInput(
          "output-is-input",
          Span.ofFile(output),
          "This is the file being read; give --out another name.");
    }
    check(output);
  }

  /** Refuses to write over an existing file unless forced. */
  void check(Path output) {
    if (!force && Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
      throw ModelException.wrongInput(
          "file-exists",
          Span.ofFile(output),
          "This file already exists; give --out another name, or overwrite it with --force.");
    }
  }
}
