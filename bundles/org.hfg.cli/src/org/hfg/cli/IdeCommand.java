package org.hfg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hfg.api.Status;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The verb {@code ide}. */
@Command(
    description = "Open the Eclipse workbench, with the file in its editor.",
    footer = {"  hfg ide motor.hfg", "  hfg ide --workspace plant-studies"})
final class IdeCommand extends Verb {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "The model to open.")
  private Path file;

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description =
          "Where Eclipse keeps its projects and settings. The default is hfg-workspace in your home folder.")
  private Path folder = Path.of(System.getProperty("user.home"), "hfg-workspace");

  @Override
  Status run(Terminal terminal) throws IOException {
    if (file != null && !Files.isRegularFile(file)) {
      String cause =
          Files.isDirectory(file)
              ? "This is a folder; name a model in it."
              : "There is no such file.";
      throw ModelException.wrongInput("unreadable-file", Span.ofFile(file), cause);
    }
    Workbench workbench =
        Workbench.find()
            .orElseThrow(
                () ->
                    wrongCall(
                        "This copy of hfg has no workbench; use ./hfg in a checkout, or set "
                            + Workbench.VARIABLE
                            + " to the folder of the product."));
    if (System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        && System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty()) {
      throw wrongCall(
          "The workbench needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set.");
    }
    workbench.run(Workspace.prepare(folder), Optional.ofNullable(file), terminal);
    return Status.DONE;
  }
}
