package org.hfg.core.source;

import java.util.Locale;
import java.util.regex.Pattern;

/** Prints a diagnostic as a compiler does: its place and sentence, then the line with a caret. */
public final class DiagnosticText {
  private static final int WIDEST_LINE = 160;
  private static final int CONTEXT = 40;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n]]");

  private DiagnosticText() {}

  /** The message and its notes, each line with its line end. */
  public static String render(Diagnostic diagnostic) {
    StringBuilder text = new StringBuilder(diagnostic.toString()).append('\n');
    excerpt(diagnostic.span(), text);
    for (Diagnostic.Note note : diagnostic.notes()) {
      text.append(note.span()).append(": note: ").append(note.message()).append('\n');
      excerpt(note.span(), text);
    }
    // A model must not be able to send escape sequences to the terminal.
    return CONTROL.matcher(text).replaceAll("?");
  }

  private static void excerpt(Span span, StringBuilder text) {
    String line = span.source().line(span.line());
    if (line.isEmpty()) {
      return;
    }
    int start = Math.min(span.column() - 1, line.length());
    if (line.length() > WIDEST_LINE) {
      int from = Math.max(0, start - CONTEXT);
      int to = Math.min(line.length(), from + WIDEST_LINE);
      String lead = from > 0 ? "..." : "";
      line = lead + line.substring(from, to) + (to < line.length() ? "..." : "");
      start += lead.length() - from;
    }
    int end = Math.min(line.length(), start + span.length());
    String gutter = String.format(Locale.ROOT, "%5d", span.line());
    text.append(gutter).append(" | ").append(line).append('\n');
    text.append(" ".repeat(gutter.length())).append(" | ");
    line.substring(0, start)
        .codePoints()
        .forEach(c -> text.append(c == '\t' ? "\t" : " ".repeat(width(c))));
    int marked = line.substring(start, end).codePoints().map(DiagnosticText::width).sum();
    text.append('^').append("~".repeat(Math.max(0, marked - 1))).append('\n');
  }

  /** The cells of a terminal that a character fills. */
  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(character)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }
}
