package org.hfg.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.hfg.api.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What all verbs share. A verb may end by throwing a {@link ModelException}, which is printed. */
@Command(
    sortOptions = false,
    sortSynopsis = false,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
abstract class Verb implements Callable<Integer> {
  @ParentCommand private HfgCommand hfg;
  @Spec private CommandSpec spec;

  abstract Status run(Terminal terminal) throws IOException;

  @Override
  public final Integer call() throws IOException {
    return run(hfg.terminal()).exitCode();
  }

  /** To be thrown where the options, and not the input, are wrong. */
  final ParameterException wrongCall(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
