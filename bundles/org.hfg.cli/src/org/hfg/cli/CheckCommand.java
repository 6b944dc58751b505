package org.hfg.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hfg.api.Status;
import org.hfg.api.engine.LoadedModel;
import org.hfg.api.engine.ModelFile;
import org.hfg.core.source.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The verb {@code check}. */
@Command(
    description = "Report every error and warning, and solve nothing.",
    footer = {"  hfg check motor.hfg", "  hfg check models"})
final class CheckCommand extends Verb {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models, or folders of them.")
  private List<Path> paths;

  @Mixin private SetOption set;

  @Override
  Status run(Terminal terminal) {
    Status status = Status.DONE;
    // A mistake in a file that several others import is still one mistake.
    Set<String> printed = new HashSet<>();
    for (ModelFile file : ModelFile.find(paths, ModelFile::isModel)) {
      LoadedModel model = LoadedModel.read(file.path(), set.values());
      if (!file.named() && model.isLibrary() && model.hasErrors()) {
        // Another tool's library is checked through the models that import it.
        continue;
      }
      terminal.print(
          model.diagnostics().stream().filter(said -> printed.add(said.toString())).toList());
      if (model.hasErrors()) {
        status = status.worse(model.isWrongCall() ? Status.WRONG_CALL : Status.WRONG_INPUT);
      } else {
        int warnings = model.diagnostics().size();
        terminal
            .out()
            .println(
                file.path()
                    + ": no errors"
                    + (warnings == 0 ? "" : ", " + Words.count(warnings, "warning")));
        terminal.out().flush();
      }
    }
    return status;
  }
}
