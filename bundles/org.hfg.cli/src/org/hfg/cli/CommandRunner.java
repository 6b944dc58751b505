package org.hfg.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.hfg.api.Status;
import org.hfg.api.engine.Exhaustion;
import org.hfg.api.engine.Workers;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Carries out one call of the command, and turns whatever goes wrong into a message and a code. */
public final class CommandRunner {
  private final Terminal terminal;
  private final HfgCommand hfg;

  private CommandRunner(Terminal terminal) {
    this.terminal = terminal;
    this.hfg = new HfgCommand(terminal);
  }

  /** Runs the command with the given streams and no progress bar, and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(new Terminal(out, err, false), arguments);
  }

  static int run(Terminal terminal, String... arguments) {
    return Workers.await(Workers.start(() -> new CommandRunner(terminal).execute(arguments)));
  }

  private int execute(String... arguments) {
    CommandLine line = new CommandLine(hfg);
    Verbs.neededFor(arguments).forEach(line::addSubcommand);
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler((mistake, given) -> wrongCall(mistake));
    line.setExecutionExceptionHandler((failure, failed, parsed) -> failed(failure));
    int code;
    try {
      code = line.execute(arguments);
    } catch (OutOfMemoryError exhausted) {
      code = complain(Exhaustion.sentence() + " [out-of-memory]", exhausted);
    } catch (StackOverflowError | LinkageError failure) {
      code = failed(failure);
    }
    if (terminal.out().checkError() && code == Status.DONE.exitCode()) {
      code = complain("Standard output cannot be written. [unwritable-file]", new IOException());
    }
    terminal.err().flush();
    return code;
  }

  private int wrongCall(ParameterException mistake) {
    CommandLine.Model.CommandSpec verb = mistake.getCommandLine().getCommandSpec();
    String message = mistake.getMessage().replace("option option", "option");
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      message = unknown(unmatched, verb);
    }
    terminal.err().println("hfg: error: " + message + (message.matches("(?s).*[.?]") ? "" : "."));
    terminal.err().println("Try '" + verb.qualifiedName() + " --help'.");
    return Status.WRONG_CALL.exitCode();
  }

  private static String unknown(
      UnmatchedArgumentException mistake, CommandLine.Model.CommandSpec verb) {
    String word = mistake.getUnmatched().get(0);
    if (!mistake.isUnknownOption() && verb.parent() != null) {
      return Words.quote(verb.qualifiedName())
          + " takes one file, so "
          + Words.quote(word)
          + " is one too many.";
    }
    Set<String> known =
        mistake.isUnknownOption() ? verb.optionsMap().keySet() : verb.subcommands().keySet();
    return "There is no "
        + (mistake.isUnknownOption() ? "option " : "verb ")
        + Words.quote(word)
        + Suggestions.nearest(word.split("=")[0], known)
            .map(near -> "; did you mean " + Words.quote(near) + "?")
            .orElse(".");
  }

  private int failed(Throwable failure) {
    if (failure instanceof ModelException refusal) {
      terminal.print(refusal.diagnostics());
      trace(failure);
      Status status =
          switch (refusal.kind()) {
            case WRONG_INPUT -> Status.WRONG_INPUT;
            case WRONG_CALL -> Status.WRONG_CALL;
            case NO_SOLUTION -> Status.NO_SOLUTION;
          };
      return status.exitCode();
    }
    if (failure instanceof CancellationException) {
      terminal.err().println("hfg: Stopped. Earlier results are as they were.");
      return Status.NO_SOLUTION.exitCode();
    }
    return complain(
        "hfg has a fault of its own here ("
            + failure
            + "); please report it, with what --debug prints. [internal-error]",
        failure);
  }

  private int complain(String message, Throwable cause) {
    terminal.err().println("hfg: error: " + message);
    trace(cause);
    return Status.WRONG_INPUT.exitCode();
  }

  private void trace(Throwable failure) {
    if (hfg.isDebug()) {
      failure.printStackTrace(terminal.err());
    }
  }
}
