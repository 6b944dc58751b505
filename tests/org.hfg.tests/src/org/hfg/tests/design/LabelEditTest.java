package org.hfg.tests.design;

import static org.hfg.tests.design.Samples.CIRCUIT;
import static org.hfg.tests.design.Samples.SUPPLY;
import static org.hfg.tests.design.Samples.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.edit.Property;
import org.hfg.model.Assignment;
import org.hfg.model.Capability;
import org.hfg.model.NamedElement;
import org.hfg.model.OperandNet;
import org.hfg.model.OperandTerm;
import org.hfg.model.PortBinding;
import org.hfg.model.Resource;
import org.hfg.model.StateTerm;
import org.hfg.model.Store;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Variation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Editing a label or a property changes that piece of the text, and every use of a new name. */
class LabelEditTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      RL    | RL = 4.7 kohm            | = 10 [kohm]      | = 4.7 [kohm]
      RL    | 22 [ohm]                 | = 10 [kohm]      | = 22 [ohm]
      RL    | = gain * 1 [ohm];        | = 10 [kohm]      | = gain * 1 [ohm]
      RL    | RL : Inductor = 1 [H]    | Resistor (load -> gnd) = 10 [kohm] | Inductor (load -> gnd) = 1 [H]
      Vs    | main supply              | Vs   :           | 'main supply'   :
      Vs    | 'a=b' =                  | Vs   : VoltageSource (gnd -> source) = gain * 1.50 [V] | 'a=b'   : VoltageSource (gnd -> source)
      calm  | calm : final(RL.current) >= 0 | max(RL.current) <= 1 [A] | final(RL.current) >= 0
      """)
  void changesOnlyWhatWasTyped(String name, String typed, String old, String changed) {
    Desk desk = Desk.of(folder, CIRCUIT);
    desk.label(name, typed);
    assertEquals(with(CIRCUIT, old, changed), desk.saved());
  }

  @ParameterizedTest
  @CsvSource({"gain", "load", "RL", "first", "C", "Stage", "common", "r"})
  void renamesInValuesColumnsAndOverrides(String name) {
    Desk desk = Desk.of(folder, CIRCUIT);
    NamedElement element = desk.find(name);
    desk.label(name, "other");
    assertEquals(CIRCUIT.replaceAll("(?<!The )\\b" + name + "\\b", "other"), desk.saved());
    assertSame(element, desk.find("other"));
  }

  @ParameterizedTest
  @CsvSource({"Water", "Fill", "Draw", "truck", "well", "EUR", "empty"})
  void renamesInConstraintsUnitsAndNets(String name) {
    Desk desk = Desk.of(folder, SUPPLY);
    desk.label(name, "other");
    assertEquals(SUPPLY.replaceAll("\\b" + name + "\\b", "other"), desk.saved());
  }

  @Test
  void renamesInTheFilesThatImport() throws IOException {
    Path library = Desk.write(folder.resolve("parts.hfg"), "block B { port x : Electrical; }\n");
    Desk desk =
        Desk.of(
            folder,
            "import \"parts.hfg\";\nsystem S { ground g : Electrical; part b : B (x = g); }\n");
    desk.label("x", "y");
    assertEquals(
        "import \"parts.hfg\";\nsystem S { ground g : Electrical; part b : B (y = g); }\n",
        desk.saved());
    assertEquals("block B { port y : Electrical; }\n", Files.readString(library));
    assertSame(desk.find("y"), desk.all(PortBinding.class).get(0).getPort());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      RL   | Vs                        | already means something else
      RL   | load = 3 [ohm]            | already means something else
      RL   | ''                        | cannot be empty
      RL   | RL = 1 +                  | Expected
      RL   | RL = 1; part x : Resistor | Only one declaration
      RL   | RL = 1 // one             | A comment cannot be typed
      RL   | RL : Resister             | is not known here
      load | load = 3                  | not understood after the name of a point
      """)
  void refusesWhatWouldSpoilTheText(String name, String typed, String reason) {
    Desk desk = Desk.of(folder, CIRCUIT);
    desk.label(name, typed);
    assertEquals(1, desk.told.size());
    assertTrue(desk.told.get(0).contains(reason), desk.told.get(0));
    assertEquals(CIRCUIT, desk.resource.text());
  }

  @Test
  void refusesANameThatWouldHideAnother() {
    Desk desk = Desk.of(folder, "param a = 1;\nsystem S { param b = 2; param c = a + b; }\n");
    desk.label("b", "a");
    assertEquals(List.of("The name 'a' already means something else here."), desk.told);
  }

  @Test
  void leavesEveryLabelAsItIsWhenItsOwnTextIsEntered() {
    for (String text : List.of(CIRCUIT, SUPPLY, Samples.BONDS)) {
      Desk desk = Desk.of(folder, text);
      Stream.of(
              NamedElement.class,
              Assignment.class,
              Capability.class,
              Store.class,
              OperandTerm.class,
              StateTerm.class,
              Variation.class)
          .<EObject>flatMap(type -> desk.all(type).stream())
          .filter(element -> !(element instanceof OperandNet))
          .forEach(element -> desk.elements.editLabel(element, desk.styles.editable(element)));
      assertEquals(text, desk.saved());
    }
  }

  @Test
  void keepsTheCommentsInsideAnEditedStatement() {
    String text =
        SUPPLY.replace(
            "{ max = 9; }", "{\n        max = 9; // by law\n        cost = 1 [EUR];\n    }");
    Desk desk = Desk.of(folder, text);
    desk.elements.editLabel(
        desk.find(Resource.class, "truck").getCapabilities().get(0),
        "carries Water from well to tank { max = 7; cost = 1 [EUR]; duration = 1; }");
    assertEquals(
        with(
            text,
            "plant {\n        max = 9",
            "tank {\n        max = 7",
            "cost = 1 [EUR];\n",
            "cost = 1 [EUR]; duration = 1;\n"),
        desk.saved());
  }

  @Test
  void editsUnitsAndWeights() {
    Desk desk = Desk.of(folder, SUPPLY);
    desk.label("Water", "Water [kg]");
    List<OperandTerm> inputs = desk.find(TransformationProcess.class, "Fill").getInputs();
    desk.elements.editLabel(inputs.get(0), "1");
    desk.elements.editLabel(inputs.get(1), "1 / 3");
    assertEquals(
        with(SUPPLY, "Water, Power", "Water [kg], Power", "2 Water + (0.1 * 2)", "Water + (1 / 3)"),
        desk.saved());
  }

  @Test
  void addsChangesAndRemovesSettingsAsProperties() {
    Desk desk = Desk.of(folder, CIRCUIT);
    set(desk, "C", "initial", "");
    set(desk, "first", "r", "3 kohm");
    set(desk, "settle", "method", "euler");
    set(desk, "load", "max", "5 [V]");
    set(desk, "first", "Documentation", "");
    set(desk, "Vs", "Documentation", "Mains.");
    assertEquals(
        with(
            CIRCUIT,
            " { initial = 0; }",
            ";",
            "2 [kohm]",
            "3 [kohm]",
            "1 [ms];\n",
            "1 [ms];\n        method = euler;\n",
            "source, load : Electrical;",
            "source : Electrical;\n    point load : Electrical { max = 5 [V]; }",
            "    /** The only stage. */\n",
            "",
            "part Vs",
            "/** Mains. */\n    part Vs"),
        desk.saved());
  }

  private static void set(Desk desk, String name, String property, String typed) {
    NamedElement element = desk.find(name);
    desk.elements.editProperty(
        element,
        Property.of(element).stream()
            .filter(each -> each.name().equals(property))
            .findFirst()
            .orElseThrow(),
        typed);
  }
}
