package org.hfg.report.page;

import java.util.ArrayList;
import java.util.List;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;

/** A message that stands out, with the lines of the model that it is about. */
public record Notice(Tone tone, String text, List<Reference> references) implements Content {
  private static final int LONGEST_LINE = 200;

  /** A line of a model, and what is said about it. */
  public record Reference(String place, String remark, String line) {}

  public static Notice of(Tone tone, String text) {
    return new Notice(tone, text, List.of());
  }

  public static Notice of(Diagnostic diagnostic) {
    List<Reference> references =
        new ArrayList<>(List.of(reference(diagnostic.span(), "[" + diagnostic.code() + "]")));
    diagnostic.notes().forEach(note -> references.add(reference(note.span(), note.message())));
    Tone tone =
        switch (diagnostic.severity()) {
          case ERROR -> Tone.BAD;
          case WARNING -> Tone.WARNING;
          case NOTE -> Tone.NEUTRAL;
        };
    return new Notice(tone, Sources.message(diagnostic), references);
  }

  private static Reference reference(Span span, String remark) {
    return new Reference(
        Sources.place(span),
        remark,
        span.isWholeFile() ? "" : Sources.shortened(span.source().line(span.line()), LONGEST_LINE));
  }
}
