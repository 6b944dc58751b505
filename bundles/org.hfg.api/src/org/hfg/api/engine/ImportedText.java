package org.hfg.api.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.exchange.Imported;
import org.hfg.exchange.Importers;
import org.hfg.language.print.ModelPrinter;
import org.hfg.model.Call;
import org.hfg.model.StringLiteral;

/** Another tool's model as formatted text, with warnings about what was passed over. */
public record ImportedText(String text, List<Diagnostic> warnings) {
  /** Imports a file, or ends with a {@link ModelException} that names the cause. */
  public static ImportedText of(Path file, Optional<String> root) {
    return of(file, root, file);
  }

  /** The same, for text that is to be saved elsewhere and still find its CSV files. */
  public static ImportedText of(Path file, Optional<String> root, Path out) {
    Imported imported = Importers.read(file, root);
    imported
        .model()
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Call call
                  && call.getFunction().equals("csv")
                  && call.getArguments().get(0) instanceof StringLiteral data) {
                data.setValue(DataPaths.moved(data.getValue(), file, out));
              }
            });
    return new ImportedText(ModelPrinter.print(imported.model()), imported.warnings());
  }
}
