package org.hfg.api.engine;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.exchange.Imported;
import org.hfg.exchange.Importers;
import org.hfg.language.print.ModelPrinter;
import org.hfg.model.Call;
import org.hfg.model.StringLiteral;

/** Another tool's model as formatted text, with warnings about what was passed over. */
public final class ImportedText {
  private final Path file;
  private final Imported imported;

  /** The path in each {@code csv} call, as the original writes it. */
  private final Map<StringLiteral, String> dataPaths = new LinkedHashMap<>();

  private ImportedText(Path file, Imported imported) {
    this.file = file;
    this.imported = imported;
    imported
        .model()
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Call call
                  && call.getFunction().equals("csv")
                  && !call.getArguments().isEmpty()
                  && call.getArguments().get(0) instanceof StringLiteral data) {
                dataPaths.put(data, data.getValue());
              }
            });
  }

  /** Imports a file, or ends with a {@link ModelException} that names the cause. */
  public static ImportedText of(Path file, Optional<String> root) {
    return new ImportedText(file, Importers.read(file, root));
  }

  public List<Diagnostic> warnings() {
    return imported.warnings();
  }

  /** The text, for a file beside the original. */
  public String text() {
    return textAt(file);
  }

  /** The text, for a file that is saved elsewhere and must still find its CSV files. */
  public synchronized String textAt(Path out) {
    dataPaths.forEach((data, written) -> data.setValue(DataPaths.moved(written, file, out)));
    return ModelPrinter.print(imported.model());
  }
}
