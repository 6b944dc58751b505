package org.hfg.cli;

import java.util.concurrent.Callable;
import org.hfg.api.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The command itself, with the options that all its verbs share. */
@Command(
    name = "hfg",
    version = "hfg 0.1.0",
    description =
        "Checks, simulates and optimizes engineering systems by hetero-functional graph theory.",
    synopsisSubcommandLabel = "VERB",
    commandListHeading = "%nVerbs:%n",
    optionListHeading = "%nOptions:%n",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done",
      "1:The input is wrong or past a limit",
      "2:The call is wrong",
      "3:No solution: infeasible, unbounded, unstable or out of time",
      "4:A requirement is broken"
    },
    footer = {"%nStart with:", "  hfg run examples/physical/motor.hfg", "  hfg VERB --help"})
final class HfgCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 99,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 98,
      description = "Add a stack trace to a failure.")
  private boolean debug;

  HfgCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  Terminal terminal() {
    return terminal;
  }

  boolean isDebug() {
    return debug;
  }

  @Override
  public Integer call() {
    spec.commandLine().usage(terminal.err());
    return Status.WRONG_CALL.exitCode();
  }
}
