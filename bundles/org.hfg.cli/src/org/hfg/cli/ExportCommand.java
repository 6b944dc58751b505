package org.hfg.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.hfg.api.Status;
import org.hfg.api.engine.ExportFormat;
import org.hfg.api.engine.Exports;
import org.hfg.core.source.AtomicFile;
import org.hfg.exchange.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code export}. */
@Command(
    description = {
      "Write a model in another tool's format.",
      "",
      "  pnml      The engineering system net and the operand nets",
      "  mtx       A folder of tensors and matrices, with their labels",
      "  mps       The program of an optimization",
      "  spice     A physical model, as an ngspice netlist",
      "  sysml     The whole model, as SysML v2 text",
      "  modelica  A physical model, as Modelica equations",
      "  toolbox   The structure and the program, as the HFGT Toolbox's XML"
    },
    footer = {
      "  hfg export motor.hfg --format spice --out motor.cir",
      "  hfg export plant.hfg --format mtx --out matrices"
    })
final class ExportCommand extends Verb {
  @Mixin private ModelArgument model;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      required = true,
      description = "One of the formats above.")
  private ExportFormat format;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      required = true,
      description = "The file to write, or for mtx the folder.")
  private Path out;

  @Option(
      names = "--study",
      paramLabel = "NAME",
      description = "The study to export; the default is the first that fits.")
  private String study;

  @Mixin private ForceOption force;

  @Override
  Status run(Terminal terminal) throws IOException {
    Export export = Exports.of(model.load(terminal), format, Optional.ofNullable(study), out);
    for (String name : export.files().keySet()) {
      force.check(out.resolve(name), model.file());
    }
    terminal.print(export.warnings());
    export.files().forEach((name, content) -> AtomicFile.write(out.resolve(name), content));
    terminal.out().println("Exported: " + out);
    return Status.DONE;
  }
}
