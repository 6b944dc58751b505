package org.hfg.api;

import java.nio.file.Path;
import java.util.List;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.DiagnosticText;

/** An error or a warning, at its place in a model. */
public final class Message {
  private final Diagnostic diagnostic;

  private Message(Diagnostic diagnostic) {
    this.diagnostic = diagnostic;
  }

  static List<Message> of(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Message::new).toList();
  }

  public boolean isError() {
    return diagnostic.isError();
  }

  /** The stable name of this kind of message, such as {@code unknown-name}. */
  public String code() {
    return diagnostic.code();
  }

  /** What is wrong, in sentences whose wording may change from release to release. */
  public String text() {
    return diagnostic.message();
  }

  public Path file() {
    return diagnostic.span().source().path();
  }

  /** The line, counted from one; one also for a message about a whole file. */
  public int line() {
    return diagnostic.span().line();
  }

  /** The column, counted from one. */
  public int column() {
    return diagnostic.span().column();
  }

  /** The message as the command prints it, with the line and a caret. */
  @Override
  public String toString() {
    return DiagnosticText.render(diagnostic).stripTrailing();
  }
}
