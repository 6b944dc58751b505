package org.hfg.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Svg;

/** One block of a page. Each kind is written by the template that bears its name. */
public interface Content {
  default String html() {
    return Templates.named(getClass().getSimpleName().toLowerCase(Locale.ROOT)).execute(this);
  }

  /** Text as paragraphs, which an empty line parts. */
  static List<Content> prose(String text) {
    return Arrays.stream(text.split("\\R\\h*\\R"))
        .filter(part -> !part.isBlank())
        .<Content>map(part -> new Paragraph(part.strip(), false))
        .toList();
  }

  /** A heading inside a section. */
  record Heading(String id, String text) implements Content {}

  /** Running text. */
  record Paragraph(String text, boolean quiet) implements Content {}

  /** Model text, which keeps its lines and their indentation. */
  record Source(String text) implements Content {}

  /** Equations under a title. */
  record Listing(String title, List<String> lines) implements Content {}

  /** Figures that a reader should see at a glance. */
  record Facts(List<Fact> facts) implements Content {}

  /** A figure with its name. */
  record Fact(String name, String value) {}

  /** How a result was reached, with links to its files. */
  record Provenance(String text, List<Cell> links) implements Content {}

  /** Blocks that stand side by side where there is room. */
  record Row(List<Content> contents) implements Content {}

  /** Detail that stays folded until a reader asks for it. */
  record Disclosure(String summary, List<Content> contents) implements Content {}

  /** A drawing, which a reader can enlarge. */
  record Figure(Drawing drawing) implements Content {
    public String svg() {
      return Svg.of(drawing);
    }
  }
}
