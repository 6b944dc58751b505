package org.hfg.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A chapter of a page, which the navigation lists with its headings. */
public final class Section {
  private final String id;
  private final String title;
  private final List<Content> contents = new ArrayList<>();
  private final List<Content.Heading> headings = new ArrayList<>();

  /** Takes an id that is unique in the page and holds nothing from a model. */
  public Section(String id, String title) {
    this.id = id;
    this.title = title;
  }

  public Section heading(String text) {
    Content.Heading heading =
        new Content.Heading(
            id + "-" + text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-"), text);
    headings.add(heading);
    return add(heading);
  }

  public Section add(Content content) {
    contents.add(content);
    return this;
  }

  /** Adds a model's documentation, in which an empty line ends a paragraph. */
  public Section prose(String documentation) {
    contents.addAll(Content.prose(documentation));
    return this;
  }

  /** Adds a quiet remark on how to read what follows, or on what is left out. */
  public Section note(String text) {
    return add(new Content.Paragraph(text, true));
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public List<Content> contents() {
    return contents;
  }

  public List<Content.Heading> headings() {
    return headings;
  }
}
