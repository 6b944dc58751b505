package org.hfg.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.DiagnosticText;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pieces that messages are made of. */
class MessageTextTest {
  @Test
  void putsTheCaretUnderTheSpanAcrossTabsAndLineEnds() {
    SourceText source = new SourceText(Path.of("m.hfg"), "first\r\n\tpart tial;\r\n");

    String text =
        DiagnosticText.render(Diagnostic.error("unknown-name", source.span(13, 4), "Wrong."));

    assertEquals(
        "m.hfg:2:7: error: Wrong. [unknown-name]\n    2 | \tpart tial;\n      | \t     ^~~~\n",
        text);
  }

  @Test
  void showsOnlyAWindowOfAVeryLongLine() {
    SourceText source = new SourceText(Path.of("m.hfg"), "a".repeat(5000) + "X" + "b".repeat(5000));

    List<String> lines =
        DiagnosticText.render(Diagnostic.error("code", source.span(5000, 1), "Wrong."))
            .lines()
            .toList();

    assertTrue(lines.get(1).length() < 200);
    assertEquals(lines.get(1).indexOf('X'), lines.get(2).indexOf('^'));
  }

  @ParameterizedTest
  @CsvSource({"tial,tail", "Tail,tail", "Resister,Resistor", "flux,", "x,"})
  void suggestsOnlyANearName(String written, String meant) {
    assertEquals(
        Optional.ofNullable(meant),
        Suggestions.nearest(written, List.of("top", "tail", "Resistor", "y")));
  }

  @ParameterizedTest
  @CsvSource({
    "0.30000000000000004,0.3",
    "4700,4700",
    "1e-5,1e-5",
    "-2.5e12,-2.5e12",
    "-0.0,0",
    "Infinity,inf"
  })
  void writesNumbersForAReader(double value, String text) {
    assertEquals(text, Words.number(value));
  }
}
