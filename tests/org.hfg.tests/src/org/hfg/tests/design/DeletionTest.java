package org.hfg.tests.design;

import static org.hfg.tests.design.Samples.BONDS;
import static org.hfg.tests.design.Samples.CIRCUIT;
import static org.hfg.tests.design.Samples.SUPPLY;
import static org.hfg.tests.design.Samples.with;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.hfg.model.Capability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deleting takes along what named the element, and leaves the comments of its neighbours. */
class DeletionTest {
  @TempDir Path folder;

  private String without(String text, String... names) {
    Desk desk = Desk.of(folder, text);
    List.of(names).forEach(name -> desk.elements.deleteElement(desk.find(name)));
    return desk.saved();
  }

  @Test
  void aPartTakesItsColumnsAndRequirements() {
    assertEquals(
        with(
            CIRCUIT,
            "    part RL : Resistor (load -> gnd) = 10 [kohm]; // worst case\n",
            "",
            "RL.current, ",
            "",
            "        require calm : max(RL.current) <= 1 [A];\n",
            ""),
        without(CIRCUIT, "RL"));
  }

  @Test
  void aBlockTakesItsInstancesAndTheirDocumentation() {
    String block = CIRCUIT.substring(CIRCUIT.indexOf("/** One"), CIRCUIT.indexOf("system"));
    String instance =
        CIRCUIT.substring(CIRCUIT.indexOf("    /** The only"), CIRCUIT.indexOf("    // The load"));
    assertEquals(
        with(CIRCUIT, block, "", instance, "", ", first.C.voltage", ""), without(CIRCUIT, "Stage"));
  }

  @Test
  void aPointLeavesItsPartsUnwired() {
    assertEquals(
        with(
            CIRCUIT,
            "source, load",
            "source",
            "output = load, ",
            "",
            " (load -> gnd)",
            "",
            "load.voltage, ",
            ""),
        without(CIRCUIT, "load"));
  }

  @Test
  void aParameterLeavesItsValueWhereItWasUsed() {
    assertEquals(
        with(
            CIRCUIT,
            "    param gain = 1 + 1;\n\n",
            "",
            "gain * ",
            "(1 + 1) * ",
            "        vary gain = 1, 2;\n",
            "",
            "    param r = 1e3 [ohm];   // as marked\n",
            "",
            "= r;",
            "= 1e3 [ohm];",
            " { r = 2 [kohm]; }",
            ";"),
        without(CIRCUIT, "gain", "r"));
  }

  @Test
  void anOperandTakesItsTermsAndItsFlows() {
    assertEquals(
        with(
            SUPPLY,
            "Water, Power",
            "Power",
            "-> Water;",
            "-> ;",
            "2 Water + ",
            "",
            ", truck.Water",
            "",
            " { carries Water from well to plant { max = 9; } }",
            ";"),
        without(SUPPLY, "Water"));
  }

  @Test
  void aCapabilityTakesTheConstraintsOnItsColumns() {
    Desk desk = Desk.of(folder, SUPPLY);
    desk.elements.deleteElement(desk.all(Capability.class).get(0));
    assertEquals(
        with(
            SUPPLY,
            " does Draw { cost = 1 [EUR]; }",
            "",
            "    constraint quota : well.Draw.start <= 8;\n\n",
            ""),
        desk.saved());
  }

  @Test
  void resourcesTakeTheirLinksAndSynchronizations() {
    assertEquals(
        with(
            SUPPLY,
            "    transporter truck { carries Water from well to plant { max = 9; } }\n",
            "",
            "plant, truck",
            "plant",
            " on Fill, truck.Water",
            "",
            "    process Fill : 2 Water + (0.1 * 2) Power -> Bottle;\n",
            "",
            "        does Fill;\n",
            ""),
        without(SUPPLY, "truck", "Fill"));
  }

  @Test
  void theLastOperandOfALineTakesItsNet() {
    assertEquals("operand A; // both\n", without("operand A, B { state s; } // both\n", "B"));
  }

  @Test
  void anItemLeavesTheCommentsOfItsList() {
    assertEquals("operand A, // a\n    C;\n", without("operand A, // a\n    B, C;\n", "B"));
  }

  @Test
  void aPartInAChainOfBondsSplitsIt() {
    assertEquals(
        with(BONDS, "    part G : GY = 10 [V*s/rad];\n", "", " -> G -> b", ";\n    bond b"),
        without(BONDS, "G"));
  }

  @Test
  void aUnitInUseStays() {
    Desk desk = Desk.of(folder, SUPPLY);
    desk.elements.deleteElement(desk.find("EUR"));
    assertEquals(
        List.of("'EUR' cannot be deleted while line 15 of 'model.hfg' uses it."), desk.told);
    assertEquals(SUPPLY, desk.resource.text());
  }
}
