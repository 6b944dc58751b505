package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.language.format.ModelFormatter;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formatting changes the layout, and nothing else. */
class FormatterTest {
  private static String format(String text) {
    return ModelFormatter.format(Samples.text(text));
  }

  static List<String> comments(String text) {
    List<String> comments = new ArrayList<>();
    Scanner scanner = Scanner.detailed(text);
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      if (kind.isComment()) {
        comments.add(scanner.text().replaceAll("(?U)\\s+", ""));
      }
    }
    return comments;
  }

  @ParameterizedTest
  @MethodSource("org.hfg.tests.language.Samples#all")
  void everySampleIsFormattedAlready(SourceText sample) {
    assertEquals(sample.text(), ModelFormatter.format(sample));
  }

  @ParameterizedTest
  @MethodSource("org.hfg.tests.language.Samples#all")
  void anySpacingGivesTheSameModelAndComments(SourceText sample) {
    List<String> gaps =
        List.of(
            " ",
            " ",
            "  ",
            "\t",
            "\n",
            "\n\n\n",
            "\u00A0",
            " /* a */ ",
            " // b\n",
            "\n/* c\n * d */\n");
    Random random = new Random(sample.text().length());
    StringBuilder text = new StringBuilder();
    Scanner scanner = Scanner.compact(sample.text());
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      text.append(scanner.text())
          .append(kind == TokenKind.LINE_COMMENT ? "\n" : gaps.get(random.nextInt(gaps.size())));
    }
    String formatted = format(text.toString());
    assertEquals(
        Samples.dump(Samples.load(sample.text()).root()),
        Samples.dump(Samples.load(formatted).root()));
    assertEquals(comments(text.toString()), comments(formatted));
    assertEquals(formatted, format(formatted));
  }

  @Test
  void aCrammedModelIsLaidOut() {
    assertEquals(
        """
        /** Doc. */
        system S {
            point a, b : Electrical; // why

            part C : Capacitor (a -> b) = -2^2 * sin(x) [N*m] { initial = 0; }
            simulation s {
                /*
                 * aligned
                 */
                step = 1;
            }
        }
        """,
        format(
            "\n\n/** Doc. */\nsystem S\n{\n\npoint a,b:Electrical ;// why\n\n\n\tpart C:Capacitor(a\u2212>b)=\u2212 2 ^ 2*sin (x)[ N * m ]{initial=0;}simulation s{\n/*\n* aligned\n*/\nstep=1;\n\n}}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void lineEndsAreKept(String lineEnd) {
    String text = Samples.fixture("everything.hfg").replace("\n", lineEnd);
    assertEquals(text, format(text));
  }

  @Test
  void textWithSyntaxErrorsIsRefused() {
    ModelException refusal = assertThrows(ModelException.class, () -> format("param a = ;"));
    assertEquals("syntax", refusal.diagnostics().get(0).code());
  }
}
