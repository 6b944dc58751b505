package org.hfg.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hfg.core.result.ModelResult;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.report.diagram.Diagrams;
import org.hfg.report.diagram.View;
import org.hfg.report.drawing.Svg;
import org.hfg.report.html.IndexPage;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Names and comments stay text in pages and drawings. */
class EscapingTest {
  private static final String NAME = "</script><i x=\"&amp;\">{{title}}<!--";

  private static final String NET =
      "system S { operand 'NAME' { state 'NAME'; } }".replace("NAME", NAME);

  private static final String MODEL =
      """
      /** <i>Bold</i> & \u0001 */
      system 'NAME' {
          /** <i> */
          param 'NAME' = 1 [ohm];

          ground gnd : Electrical;
          point 'NAME a' : Electrical;
          /** <i> */
          part 'NAME b' : CurrentSource (gnd -> 'NAME a') = 1 [A];
          part 'NAME c' : Resistor ('NAME a' -> gnd) = 'NAME';
          part 'NAME d' : Capacitor ('NAME a' -> gnd) = 1 [F];
          simulation 'NAME' { duration = 1 [s]; step = 0.1 [s]; require 'NAME' : max('NAME a'.voltage) <= 1 [V]; }
          simulation sweep { duration = 1 [s]; step = 0.1 [s]; vary 'NAME' = 1 [ohm], 2 [ohm]; }
      }
      """
          .replace("NAME", NAME);

  @Test
  void aReportHoldsNoMarkupFromTheModel(@TempDir Path folder) throws IOException {
    String html = Reports.run(MODEL, folder);
    String body = html.substring(html.indexOf("<body>"), html.indexOf("<footer>"));
    assertFalse(body.contains("<i") || body.contains("<!--") || body.contains("\u0001"));
    assertEquals(body.split("<script").length, body.split("</script").length);
    assertTrue(
        html.contains("<h1>&lt;/script&gt;&lt;i x=&quot;&amp;amp;&quot;&gt;{{title}}&lt;!--</h1>"));
    assertTrue(Reports.curves(Reports.plot(html, "voltage [V]")).containsKey(NAME + " a.voltage"));
  }

  @ParameterizedTest
  @EnumSource(View.class)
  void aDrawingIsWellFormedAndKeepsTheName(View view) throws Exception {
    String svg = Svg.of(Diagrams.draw(Models.of(view == View.OPERAND_NETS ? NET : MODEL), view));
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertEquals(0, document.getElementsByTagName("i").getLength());
    assertTrue(document.getDocumentElement().getTextContent().contains(NAME));
  }

  @Test
  void anIndexLinksOnlyToFilesAndNamesNoFolderOfThisMachine(@TempDir Path folder)
      throws IOException {
    Diagnostic error =
        Diagnostic.error(
            "missing-file",
            new SourceText(folder.resolve("bad.hfg"), "one\ntwo").span(4, 3),
            "There is no " + folder.resolve("day.csv") + ".");
    ModelResult result = new ModelResult(Models.of(MODEL), List.of(), List.of());
    StringWriter out = new StringWriter();
    IndexPage.write(
        List.of(
            new IndexPage.Entry(
                NAME,
                "good.hfg",
                Optional.of("javascript:a #1/report.html"),
                Optional.of(result),
                List.of()),
            new IndexPage.Entry(
                "bad", "bad.hfg", Optional.empty(), Optional.empty(), List.of(error))),
        out);
    String html = out.toString();
    assertTrue(html.contains("href=\"./javascript:a%20%231/report.html\""));
    assertFalse(html.contains("<i x") || html.contains(folder.toString()));
    Reports.assertShows(
        html, "1 of 2 models has an error", "There is no day.csv. bad.hfg:2 [missing-file] two");
  }
}
