package org.hfg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.hfg.api.Status;
import org.hfg.api.engine.ImportedText;
import org.hfg.api.engine.LoadedModel;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.language.SourceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The verb {@code import}. */
@Command(
    description = {
      "Turn a SysML or HFGT Toolbox model into formatted text.",
      "It reads SysML v1 (.uml, .xmi, .mdxml, .mdzip), SysML v2 text (.sysml) and the toolbox's XML and SysML. Whatever is passed over is named in a warning."
    },
    footer = {
      "  hfg import city.xml --out city.hfg",
      "  hfg import plant.mdzip --root Pharmacy --out plant.hfg"
    })
final class ImportCommand extends Verb {
  @Parameters(paramLabel = "FILE", description = "The other tool's file.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "FILE.hfg",
      required = true,
      description = "The model to write.")
  private Path out;

  @Option(
      names = "--root",
      paramLabel = "NAME",
      description = "The block or part that is the system, where a SysML model has several.")
  private String root;

  @Mixin private ForceOption force;

  @Override
  Status run(Terminal terminal) throws IOException {
    force.check(out, file);
    ImportedText imported = ImportedText.of(file, Optional.ofNullable(root));
    String text = imported.textAt(out);
    terminal.print(imported.warnings());
    AtomicFile.write(out, writer -> writer.write(text));
    // A model that is wrong in the original is still written, so that it can be mended as text.
    LoadedModel model = LoadedModel.of(new SourceText(out, text), SourceProvider.DISK, Map.of());
    terminal.print(model.diagnostics().stream().filter(Diagnostic::isError).toList());
    terminal.out().println("Imported: " + out + (model.hasErrors() ? ", with errors to mend" : ""));
    return model.hasErrors() ? Status.WRONG_INPUT : Status.DONE;
  }
}
