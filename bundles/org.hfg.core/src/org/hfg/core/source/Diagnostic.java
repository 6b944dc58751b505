package org.hfg.core.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One message about an input, at its place.
 *
 * @param code stable and in kebab case, such as {@code unknown-name}
 * @param message whole sentences in the model's own names
 * @param notes other places that take part in the same mistake
 * @param replacement text that mends the mistake when it is put in the span's place
 */
public record Diagnostic(
    Severity severity,
    String code,
    String message,
    Span span,
    List<Note> notes,
    Optional<String> replacement) {

  /** A further place that a diagnostic points at. */
  public record Note(String message, Span span) {}

  public Diagnostic {
    notes = List.copyOf(notes);
  }

  public static Diagnostic error(String code, Span span, String message) {
    return new Diagnostic(Severity.ERROR, code, message, span, List.of(), Optional.empty());
  }

  public static Diagnostic warning(String code, Span span, String message) {
    return new Diagnostic(Severity.WARNING, code, message, span, List.of(), Optional.empty());
  }

  public Diagnostic withNote(Span at, String text) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(text, at));
    return new Diagnostic(severity, code, message, span, more, replacement);
  }

  public Diagnostic withReplacement(String text) {
    return new Diagnostic(severity, code, message, span, notes, Optional.of(text));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The message's first line: {@code path:line:column: error: message [code]}. */
  @Override
  public String toString() {
    return span + ": " + severity.word() + ": " + message + " [" + code + "]";
  }
}
