package org.hfg.report.page;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/**
 * One HTML file that needs no other: its styles, its scripts and its plotting library are inside
 * it.
 */
public record Page(String title, String kind, List<Content> lead, List<Section> sections) {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final List<String> STYLES =
      List.of(
          UPLOT + "dist/uPlot.min.css",
          "styles/page.css",
          "styles/tables.css",
          "styles/figures.css",
          "styles/print.css");
  private static final List<String> SCRIPTS =
      List.of(
          UPLOT + "dist/uPlot.iife.min.js",
          "scripts/numbers.js",
          "scripts/curves.js",
          "scripts/legend.js",
          "scripts/plots.js",
          "scripts/page.js");

  public void write(Writer out) throws IOException {
    out.write(Templates.named("page").execute(this));
    out.flush();
  }

  public List<String> styles() {
    return STYLES.stream().map(Templates::read).toList();
  }

  /** The licence of the plotting library, which must go with every copy of it. */
  public String licence() {
    return Templates.read(UPLOT + "LICENSE");
  }

  public List<String> scripts() {
    return SCRIPTS.stream().map(Templates::read).toList();
  }
}
