package org.hfg.cli;

import java.nio.file.Path;
import org.hfg.api.engine.LoadedModel;
import org.hfg.core.SystemModel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The one model that a verb reads. */
final class ModelArgument {
  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file;

  @Mixin private SetOption set;

  Path file() {
    return file;
  }

  /** The checked system, once its warnings are printed; errors end the verb. */
  SystemModel system(Terminal terminal) {
    return load(terminal).requireSystem();
  }

  /** The model, which has a system and no errors, once its warnings are printed. */
  LoadedModel load(Terminal terminal) {
    LoadedModel model = LoadedModel.read(file, set.values());
    model.requireSystem();
    terminal.print(model.diagnostics());
    return model;
  }
}
