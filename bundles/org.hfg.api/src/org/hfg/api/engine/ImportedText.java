package org.hfg.api.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.exchange.Imported;
import org.hfg.exchange.Importers;
import org.hfg.language.print.ModelPrinter;

/** Another tool's model as formatted text, with warnings about what was passed over. */
public record ImportedText(String text, List<Diagnostic> warnings) {
  /** Imports a file, or ends with a {@link ModelException} that names the cause. */
  public static ImportedText of(Path file, Optional<String> root) {
    Imported imported = Importers.read(file, root);
    return new ImportedText(ModelPrinter.print(imported.model()), imported.warnings());
  }
}
