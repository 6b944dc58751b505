package org.hfg.language.ide;

import java.util.Comparator;
import java.util.List;
import org.hfg.core.source.Span;

/** A stretch of a file and the text that is to take its place. */
public record Edit(Span span, String text) {
  /** A text with edits that do not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit :
        edits.stream().sorted(Comparator.comparingInt(each -> each.span.offset())).toList()) {
      result.append(text, done, edit.span.offset()).append(edit.text);
      done = edit.span.offset() + edit.span.length();
    }
    return result.append(text, done, text.length()).toString();
  }
}
