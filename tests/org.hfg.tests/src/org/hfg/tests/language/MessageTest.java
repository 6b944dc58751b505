package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Limits;
import org.hfg.core.source.Span;
import org.hfg.language.ParsedModel;
import org.hfg.model.Parameter;
import org.hfg.model.query.Declarations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake in a text gets one message, at its line. */
class MessageTest {
  private static final Pattern EXPECTED = Pattern.compile(" // ([a-z-]+): (.*)$");

  @ParameterizedTest
  @ValueSource(strings = {"syntax-errors.hfg", "name-errors.hfg"})
  void faultyLinesGetTheMessagesWrittenBesideThem(String fixture) {
    ParsedModel model = Samples.load(Samples.fixture(fixture));
    List<String> lines = model.file().source().text().lines().toList();
    for (int line = 1; line <= lines.size(); line++) {
      int number = line;
      List<Diagnostic> found =
          model.diagnostics().stream().filter(each -> each.span().line() == number).toList();
      Matcher expected = EXPECTED.matcher(lines.get(line - 1));
      boolean faulty = expected.find();
      assertEquals(faulty ? 1 : 0, found.size(), "line " + line + ": " + found);
      if (faulty) {
        assertEquals(expected.group(1), found.get(0).code(), found.toString());
        assertTrue(found.get(0).message().contains(expected.group(2)), found.toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system S {\n  param a = 1\n  param b = 2;\n}",
        "system S {\n  simulation s {\n    step = 1;\n}\n",
        "system S\n  param a = 1;\n}",
        "system S {\n  buffer b { stores A { max = 1\n  operand A;\n}",
        "system S {\n  machine m { }}\n  buffer b;\n}",
        "system S {\n  machine m {\n    x = 1;\n  machine n;\n}",
        "system S { point a : Electrical; part R : Resistor (a -> a) = 3 ohm; }",
        "system S { point 'a b' : Electrical; part R : Resistor ('a c' -> 'a b'); }"
      })
  void theReplacementMendsTheOnlyMistake(String text) {
    List<Diagnostic> found = Samples.load(text).diagnostics();
    assertEquals(1, found.size(), found.toString());
    Span span = found.get(0).span();
    String mended =
        text.substring(0, span.offset())
            + found.get(0).replacement().orElseThrow()
            + text.substring(span.offset() + span.length());
    assertEquals(List.of(), Samples.load(mended).diagnostics());
  }

  @Test
  void soundDeclarationsSurviveBesideBrokenOnes() {
    ParsedModel model =
        Samples.load("system S { param a = 1; param b = ; param c = 3 param d = 4; /* open");
    assertEquals(
        List.of("a", "c", "d"),
        Declarations.of(Declarations.system(model.root()).orElseThrow(), Parameter.class).stream()
            .map(Parameter::getName)
            .toList());
    assertTrue(model.translate(Map.of()).system().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "2^", "sin(", "-(1+"})
  void deepNestingIsRefusedByName(String level) {
    List<Diagnostic> found = Samples.load("param a = " + level.repeat(50_000) + "1;").diagnostics();
    assertEquals(List.of("too-deep"), found.stream().map(Diagnostic::code).toList());
  }

  @Test
  void nestingUpToTheLimitAndLongSumsAreRead() {
    String nested = "abs(".repeat(Limits.NESTING) + "1" + ")".repeat(Limits.NESTING);
    assertEquals(
        List.of(), Samples.load("system S { machine m { x = " + nested + "; } }").diagnostics());
    assertEquals(
        List.of(), Samples.load("param a = 1" + " - 2^-1 * -1".repeat(20_000) + ";").diagnostics());
  }

  @Test
  void aFloodOfMistakesIsCutShort() {
    assertEquals(100, Samples.load("operand " + "A, ".repeat(5000) + "A;").diagnostics().size());
    assertEquals(100, Samples.load("param a = ;\n".repeat(5000)).diagnostics().size());
  }

  @Test
  void anOverrideThatIsNoValueIsNamed() {
    List<Diagnostic> found =
        Samples.load("system S { param r = 1; }").translate(Map.of("r", "2 +")).diagnostics();
    assertEquals(
        List.of("The value '2 +' for 'r' cannot be read. Expected a value after '+'."),
        found.stream().map(Diagnostic::message).toList());
  }
}
