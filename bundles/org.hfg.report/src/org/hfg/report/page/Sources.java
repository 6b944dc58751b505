package org.hfg.report.page;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;

/** Speaks of a model's files without the folders that they have on this machine. */
public final class Sources {
  private static final int LONGEST_SETTING = 56;

  private Sources() {}

  public static String fileName(Span span) {
    return Objects.toString(span.source().path().getFileName(), "");
  }

  /** As in {@code motor.hfg:12}. */
  public static String place(Span span) {
    return span.isWholeFile() ? fileName(span) : fileName(span) + ":" + span.line();
  }

  /** A message in which paths are relative to the folder of its file. */
  public static String message(Diagnostic diagnostic) {
    Path folder = diagnostic.span().source().path().toAbsolutePath().getParent();
    if (folder == null || folder.getParent() == null) {
      return diagnostic.message();
    }
    return diagnostic
        .message()
        .replace(folder + File.separator, "")
        .replace(folder.normalize() + File.separator, "");
  }

  /** A {@code name = value} as the model writes it, shortened and without its semicolon. */
  public static String setting(Span span) {
    return shortened(span.text().replaceFirst(";$", ""), LONGEST_SETTING);
  }

  /** Source text on one line, which ends in an ellipsis if it would be longer than given. */
  public static String shortened(String text, int length) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= length
        ? line
        : line.substring(0, line.offsetByCodePoints(0, length - 1)) + "…";
  }
}
