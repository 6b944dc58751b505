package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.hfg.core.source.SourceText;
import org.hfg.language.format.ModelFormatter;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Edit;
import org.hfg.language.ide.Formatting;
import org.hfg.language.ide.HfgIdeSetup;
import org.hfg.language.ide.Highlight;
import org.hfg.language.ide.Hover;
import org.hfg.language.ide.QuickFixes;
import org.hfg.language.ide.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hover, quick fixes, outline, folding, colouring and formatting edits. */
class EditorServicesTest {
  private static Hover hover(String marked) {
    Caret caret = Caret.in(marked);
    return Hover.at(caret.document(), caret.offset()).orElseThrow();
  }

  @Test
  void aParameterShowsItsDocumentationAndValue() {
    Hover hover =
        hover("system S { /** The load. */ param r = 2 * 3 [kohm]; param twice = 2 * |r; }");
    assertEquals(
        List.of("param r = 2 * 3 [kohm]", "The load.", "6 kohm"),
        List.of(hover.declaration(), hover.documentation(), hover.value()));
  }

  @Test
  void aPartShowsItsValueAndTheDocumentationOfItsType() {
    Hover hover =
        hover(
            "system S { ground g : Electrical; point a : Electrical; part |R : Resistor (a -> g) = 2 * 5 [ohm]; }");
    assertEquals("10 ohm", hover.value());
    assertTrue(hover.documentation().startsWith("A resistance"), hover.documentation());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "param a = 1 [k|W];",
        "param a = sq|rt(4);",
        "param a = p|i;",
        "pa|ram a = 1;",
        "system S { simulation s { st|ep = 1; } }"
      })
  void builtInWordsAreExplained(String marked) {
    assertFalse(hover(marked).documentation().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "part R : Resistor (g -> node) = 1 [ohm]; # point node : Electrical;",
        "process P : Water -> ;                   # operand Water;",
        "machine m { does Make; }                 # process Make : -> ;",
        "param a = 2 * factor;                    # param factor = 1;"
      })
  void anUnknownNameCanBeDeclaredAboveItsUse(String line, String declaration) {
    String text =
        "system S {\n    ground g : Electrical; // kept\n    /** Mine. */\n    " + line + "\n}\n";
    Document document = Caret.in(text).document();
    List<QuickFixes.Fix> fixes = QuickFixes.of(document, document.diagnostics().get(0));
    assertEquals(
        text.replace("/** Mine", declaration + "\n    /** Mine"),
        Edit.apply(text, List.of(fixes.get(fixes.size() - 1).edit())));
  }

  @Test
  void theOutlineFollowsTheText() {
    Symbol system =
        Symbol.outline(
                Caret.in(
                        "system S { point a, b : Thermal; machine m { stores W; does P { max = 1; } } operand W [kg] { state s; } }")
                    .document())
            .get(0);
    assertEquals(
        List.of("a : Thermal", "b : Thermal", "m ", "W [kg]"),
        system.children().stream().map(each -> each.name() + " " + each.detail()).toList());
    assertEquals(
        List.of("stores W", "does P"),
        system.children().get(2).children().stream().map(Symbol::name).toList());
    assertEquals("state", system.children().get(3).children().get(0).kind());
  }

  @Test
  void bodiesListsAndCommentsFold() {
    Document document =
        Caret.in("/* {\n*/\nsystem S {\nmachine m { }\nparam a = series(1,\n2);\n}").document();
    assertEquals(
        List.of(
            "/* {\n*/",
            "system S {\nmachine m { }\nparam a = series(1,\n2);",
            "param a = series(1,"),
        HfgIdeSetup.service(IFoldingRangeProvider.class)
            .getFoldingRanges(document, CancelIndicator.NullImpl)
            .stream()
            .map(fold -> document.source().span(fold.getOffset(), fold.getLength()).text())
            .toList());
  }

  @Test
  void aWordIsColouredByWhatItIs() {
    Caret caret =
        Caret.in(
            "system S { param part = sin(pi) [m]; operand on; buffer to { stores on { max = part; } } }");
    assertEquals(
        "system:KEYWORD S:TYPE param:KEYWORD part:PARAMETER sin:BUILT_IN pi:BUILT_IN [m]:UNIT operand:KEYWORD on:OPERAND"
            + " buffer:KEYWORD stores:KEYWORD on:OPERAND max:SETTING part:PARAMETER",
        Highlight.semantic(caret.document()).stream()
            .map(
                each ->
                    caret.text().substring(each.offset(), each.offset() + each.length())
                        + ":"
                        + each.style())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void formattingEditsGiveTheFormattedTextAndSpareTheTokens() {
    SourceText source =
        Samples.text(
            "\n "
                + Samples.fixture("everything.hfg")
                    .replace("\n    ", "\n\t")
                    .replace(" = ", "=")
                    .strip());
    List<Edit> edits = Formatting.edits(source);
    assertEquals(ModelFormatter.format(source), Edit.apply(source.text(), edits));
    assertTrue(edits.stream().allMatch(edit -> edit.span().text().isBlank()));
  }
}
