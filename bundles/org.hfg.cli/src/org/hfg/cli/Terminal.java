package org.hfg.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.DiagnosticText;
import org.hfg.core.source.Words;

/**
 * Where the command speaks: results to standard output, messages and progress to standard error.
 */
final class Terminal {
  private static final int MOST_MESSAGES = 200;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private volatile boolean cancelled;

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Whether a person watches standard error. */
  boolean isInteractive() {
    return interactive;
  }

  void cancel() {
    cancelled = true;
  }

  boolean isCancelled() {
    return cancelled;
  }

  /** Prints messages. Of very many, errors are the last to be left out. */
  void print(List<Diagnostic> diagnostics) {
    Stream<Diagnostic> shown = diagnostics.stream();
    if (diagnostics.size() > MOST_MESSAGES) {
      shown = shown.sorted(Comparator.comparing(Diagnostic::severity)).limit(MOST_MESSAGES);
    }
    shown.forEach(diagnostic -> err.print(DiagnosticText.render(diagnostic)));
    if (diagnostics.size() > MOST_MESSAGES) {
      err.println(
          "... and " + Words.count(diagnostics.size() - MOST_MESSAGES, "more message") + ".");
    }
    err.flush();
  }
}
