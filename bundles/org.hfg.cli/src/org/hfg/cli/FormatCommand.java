package org.hfg.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hfg.api.Status;
import org.hfg.api.engine.ModelFile;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.TextFile;
import org.hfg.exchange.Importers;
import org.hfg.language.format.ModelFormatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The verb {@code format}. */
@Command(
    description = {
      "Format models in place, keeping comments.",
      "A file keeps its encoding and its line ends. One with a syntax error is left as it is."
    },
    footer = {"  hfg format motor.hfg", "  hfg format --check models"})
final class FormatCommand extends Verb {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models, or folders of them.")
  private List<Path> paths;

  @Option(
      names = "--check",
      description =
          "Change nothing; name each file that would change, and exit with 1 if there is one.")
  private boolean check;

  @Override
  Status run(Terminal terminal) {
    Status status = Status.DONE;
    for (ModelFile file : ModelFile.find(paths, ModelFile::isText)) {
      try {
        format(file.path(), terminal);
      } catch (ModelException refusal) {
        terminal.print(refusal.diagnostics());
        status = Status.WRONG_INPUT;
      }
    }
    return status;
  }

  private void format(Path path, Terminal terminal) {
    if (Importers.hasForeignName(path)) {
      throw ModelException.wrongInput(
          "foreign-file",
          Span.ofFile(path),
          "Only .hfg models are formatted; 'hfg import' makes one from this file.");
    }
    TextFile file = TextFile.read(path);
    SourceText source = new SourceText(path, file.text());
    String formatted = ModelFormatter.format(source);
    int difference = Arrays.mismatch(file.text().toCharArray(), formatted.toCharArray());
    if (difference < 0) {
      return;
    }
    if (check) {
      throw ModelException.wrongInput(
          "not-formatted",
          source.span(difference, 1),
          "This file is not formatted from here on; 'hfg format' mends it.");
    }
    AtomicFile.write(path, file.withText(formatted).bytes());
    terminal.out().println("Formatted: " + path);
  }
}
