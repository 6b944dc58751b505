package org.hfg.cli;

import java.io.IOException;
import org.hfg.api.Status;
import org.hfg.core.SystemModel;
import org.hfg.report.text.StructureJson;
import org.hfg.report.text.StructureText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code structure}. */
@Command(
    description = {
      "Print the hetero-functional graph.",
      "That is the system concept, the capabilities with what they pull and inject, their adjacency, and the controllers."
    },
    footer = "  hfg structure plant.hfg --json")
final class StructureCommand extends Verb {
  @Mixin private ModelArgument model;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Override
  Status run(Terminal terminal) throws IOException {
    SystemModel system = model.system(terminal);
    if (json) {
      StructureJson.write(system, terminal.out());
    } else {
      StructureText.write(system, terminal.out());
    }
    return Status.DONE;
  }
}
