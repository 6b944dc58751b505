package org.hfg.tests.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.tests.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each wrong model gets exactly the messages that are written beside its faulty lines. */
class MistakesTest {
  private static final Pattern EXPECTED = Pattern.compile("// ([a-z-]+): (.*)");

  static Stream<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String file : List.of("physical-mistakes.txt", "supply-mistakes.txt")) {
      try (InputStream in = MistakesTest.class.getResourceAsStream(file)) {
        Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== "))
            .skip(1)
            .map(section -> section.split("\\R", 2))
            .forEach(parts -> cases.add(Arguments.of(parts[0], parts[1])));
      }
    }
    return cases.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void reportsEachMistakeOnceAtItsLine(String name, String model) {
    List<Diagnostic> found = Models.diagnostics(model);
    List<String> places = new ArrayList<>();
    List<String> words = new ArrayList<>();
    List<String> lines = model.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher expected = EXPECTED.matcher(lines.get(i));
      if (expected.find()) {
        places.add(i + 1 + " " + expected.group(1));
        words.add(expected.group(2));
      }
    }
    assertEquals(
        places,
        found.stream().map(each -> each.span().line() + " " + each.code()).toList(),
        name + ": " + found);
    for (int i = 0; i < words.size(); i++) {
      assertTrue(
          found.get(i).message().contains(words.get(i)),
          words.get(i) + " is not in " + found.get(i));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      param a = 1 [kg/Ohm];                                       | [kg/ohm]
      param 'pipe size' = 1; param b = 'pipe sise';               | 'pipe size'
      ground g, h : Electrical; part R : Resistor (g -> h) = 1e3; | 1e3 [ohm]
      """)
  void offersTextThatMendsTheMistake(String members, String replacement) {
    String model = "system S { " + members + " }";
    Diagnostic found = Models.diagnostics(model).get(0);
    assertEquals(Optional.of(replacement), found.replacement());
    Span span = found.span();
    assertEquals(
        List.of(),
        Models.diagnostics(
            model.substring(0, span.offset())
                + replacement
                + model.substring(span.offset() + span.length())));
  }
}
