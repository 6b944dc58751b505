package org.hfg.report.page;

import com.google.common.net.UrlEscapers;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * One cell of a table.
 *
 * @param style its classes in the style sheets
 * @param link where it leads, or empty
 * @param bar the length in percent of a bar that it shows, or empty
 */
public record Cell(String text, String style, String link, String bar) {
  public static Cell text(String text) {
    return new Cell(text, "", "", "");
  }

  /** The name that heads a row. */
  public static Cell name(String text) {
    return new Cell(text, "name", "", "");
  }

  public static Cell code(String text) {
    return new Cell(text, "code", "", "");
  }

  public static Cell number(String text) {
    return new Cell(text, "number", "", "");
  }

  /** A number that breaks its limit. */
  public static Cell badNumber(String text) {
    return new Cell(text, "number bad", "", "");
  }

  public static Cell verdict(Tone tone, String text) {
    return new Cell(text, "verdict " + tone.style(), "", "");
  }

  /**
   * A bar as long as an amount is beside the largest one; a negative amount has a colour of its
   * own.
   */
  public static Cell bar(double amount, double largest) {
    long percent = largest > 0 ? Math.round(100 * Math.abs(amount) / largest) : 0;
    return new Cell("", amount < 0 ? "bar negative" : "bar", "", Long.toString(percent));
  }

  public static Cell toSection(String text, String id) {
    return new Cell(text, "name", "#" + id, "");
  }

  /** A link to a path that is relative to the page, and that can be taken for nothing else. */
  public static Cell toFile(String text, String path) {
    String link =
        Arrays.stream(path.split("/"))
            .map(UrlEscapers.urlPathSegmentEscaper()::escape)
            .collect(Collectors.joining("/", "./", ""));
    return new Cell(text, "name", link, "");
  }
}
