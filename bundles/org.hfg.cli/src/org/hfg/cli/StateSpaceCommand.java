package org.hfg.cli;

import java.io.IOException;
import org.hfg.api.Status;
import org.hfg.core.SystemModel;
import org.hfg.report.text.StateSpaceJson;
import org.hfg.report.text.StateSpaceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The verb {@code statespace}. */
@Command(
    description = {
      "Print the normal tree, the laws, the state equation and its poles.",
      "The model must be physical and linear. It needs no study."
    },
    footer = "  hfg statespace motor.hfg --json")
final class StateSpaceCommand extends Verb {
  @Mixin private ModelArgument model;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Override
  Status run(Terminal terminal) throws IOException {
    SystemModel system = model.system(terminal);
    if (json) {
      StateSpaceJson.write(system, terminal.out());
    } else {
      StateSpaceText.write(system, terminal.out());
    }
    return Status.DONE;
  }
}
