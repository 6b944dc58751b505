package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.hfg.language.SourceProvider;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Highlight;
import org.hfg.language.ide.Hover;
import org.hfg.language.ide.Navigation;
import org.hfg.language.ide.QuickFixes;
import org.hfg.language.ide.Symbol;
import org.hfg.language.ide.completion.Completion;
import org.hfg.language.ide.completion.Templates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Completion proposes what fits at the caret, and little else. */
class CompletionTest {
  private static final String MODEL =
      """
      block Stage { port input, common : Electrical; param r = 1; param c = 2; part R : Resistor (input -> common) = r; machine pump; }
      system S {
          unit EUR;
          param gain = 2;
          operand Water { state wet; }
          process Lift : Water -> Water;
          machine well { does Lift; stores Water; }
          controller boss;
          point top, 'a b' : Electrical;
          point shaft : Rotational;
          part first : Stage (input = top, common = top);
          @
      }
      """;

  private static List<ContentAssistEntry> proposals(String line) {
    Caret caret = Caret.in(MODEL.replace("@", line));
    return Completion.at(caret.document(), caret.offset());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "|                                     # part, simulation  # port, does, top",
        "si|                                   # simulation        # part",
        "part p : |                            # Resistor, Stage   # top, part",
        "part p : Res|                         # Resistor, FluidResistor # Tank",
        "part p : Resistor (|                  # top, a b          # shaft, well, input",
        "part p : Resistor (top -> |) = 1;     # top               # shaft",
        "part p : Stage (input = top, |        # common            # input, top",
        "part p : Stage { r = 1; | }           # c                 # r, initial, law",
        "part p : Capacitor (top -> top) { | } # initial           # duration, law",
        "part p : Element (top -> top) { law | # voltage, current, gain, sqrt, time # torque",
        "point p : |                           # Thermal           # Resistor",
        "param p = 2 * g|                      # gain              # top",
        "param p = 2 [k|                       # kohm, kW          # V",
        "param p = 2 [kg/|];                   # s, EUR            # kW",
        "machine m { does Lift { | } }         # duration, max     # initial",
        "machine m { stores Water { cyclic = | } } # true          # euler",
        "machine m { does |                    # Lift              # Water",
        "transporter t { carries Water |       # from              # to",
        "transporter t { carries Water from |  # well, first       # top, boss",
        "transporter t { carries Water from first.| # pump         # well",
        "controller c { peers | }              # boss              # well",
        "net N { state a; transition t : | }   # a                 # wet",
        "net N { transition t : -> on | }      # Lift, well        # sin",
        "constraint c : well.|                 # Lift, Water       # gain",
        "constraint c : well.Lift.|            # start, finish     # stock",
        "constraint c : Water.wet.|            # stock             # start",
        "simulation s { | }                    # duration, record  # steps",
        "simulation s { method = |             # euler             # true",
        "simulation s { record first.R.|       # voltage, current  # r",
        "simulation s { vary first.|           # r, c              # R",
        "simulation s { require r : |          # mean, top         # objective"
      })
  void proposalsFitThePlace(String line, String wanted, String unwanted) {
    List<String> labels = proposals(line).stream().map(ContentAssistEntry::getLabel).toList();
    assertTrue(labels.containsAll(List.of(wanted.split(", "))), labels.toString());
    assertTrue(Collections.disjoint(labels, List.of(unwanted.split(", "))), labels.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"// a |", "/* | */", "/* open |", "param |", "param p = 1|"})
  void nothingIsProposedInCommentsNumbersAndNewNames(String line) {
    assertEquals(List.of(), proposals(line));
  }

  @Test
  void aProposalReplacesTheWordAndQuotesItsName() {
    ContentAssistEntry entry = proposals("part p : Resistor (a|x -> top);").get(0);
    assertEquals(List.of("a", "'a b'"), List.of(entry.getPrefix(), entry.getProposal()));
    assertEquals(1, entry.getTextReplacements().get(0).getLength());
  }

  @Test
  void importsProposeTheModelsBeside(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("parts.hfg"), "");
    Files.writeString(folder.resolve("prices.csv"), "");
    Caret caret = Caret.in(folder.resolve("main.hfg"), "import \"p|\";");
    assertEquals(
        List.of("parts.hfg"),
        Completion.at(caret.document(), caret.offset()).stream()
            .map(ContentAssistEntry::getLabel)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|",
        "system S { | }",
        "block B { | }",
        "system S { machine m { | } }",
        "operand A { | }",
        "system S { simulation s { | } }",
        "system S { controller c { | } }",
        "system S { part p : Element { | } }"
      })
  void everyKeywordHasATemplateThatParses(String text) {
    Caret caret = Caret.in(text);
    List<ContentAssistEntry> proposals = Completion.at(caret.document(), caret.offset());
    assertTrue(
        proposals.stream()
            .anyMatch(each -> each.getKind().equals(ContentAssistEntry.KIND_KEYWORD)));
    for (ContentAssistEntry keyword :
        proposals.stream()
            .filter(each -> each.getKind().equals(ContentAssistEntry.KIND_KEYWORD))
            .toList()) {
      assertFalse(Templates.of(keyword.getLabel()).isEmpty(), keyword.getLabel());
      for (Templates.Template template : Templates.of(keyword.getLabel())) {
        assertEquals(
            List.of(),
            Samples.load(text.replace("|", Templates.filled(template.pattern())))
                .file()
                .syntaxErrors());
      }
    }
  }

  @Test
  void noServiceFailsAnywhereInAHalfTypedModel() {
    String text = Samples.fixture("everything.hfg");
    Random random = new Random(1);
    int proposed = 0;
    for (int round = 0; round < Integer.getInteger("hfg.mutations", 150); round++) {
      int offset = random.nextInt(text.length());
      int resumes =
          round % 3 == 0 ? text.length() : round % 3 == 1 ? text.indexOf('\n', offset) : offset;
      Document document =
          new Document(
              Samples.text(text.substring(0, offset) + text.substring(resumes)),
              SourceProvider.DISK);
      proposed += Completion.at(document, offset).size();
      Hover.at(document, offset);
      Navigation.definition(document, offset);
      Symbol.outline(document);
      Highlight.semantic(document);
      document.diagnostics().forEach(diagnostic -> QuickFixes.of(document, diagnostic));
    }
    assertTrue(proposed > 0);
  }
}
