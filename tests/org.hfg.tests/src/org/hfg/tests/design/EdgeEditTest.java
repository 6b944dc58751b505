package org.hfg.tests.design;

import static org.hfg.tests.design.Samples.BONDS;
import static org.hfg.tests.design.Samples.CIRCUIT;
import static org.hfg.tests.design.Samples.SUPPLY;
import static org.hfg.tests.design.Samples.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.hfg.model.Block;
import org.hfg.model.BondEnd;
import org.hfg.model.Capability;
import org.hfg.model.Controller;
import org.hfg.model.Part;
import org.hfg.model.Resource;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Transition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drawing, moving and deleting edges. */
class EdgeEditTest {
  @TempDir Path folder;

  @Test
  void aFirstWireGivesTheOtherPinASparePoint() {
    Desk desk = Desk.of(folder, "system S {\n    ground g : Electrical;\n}\n");
    desk.elements.addPart(desk.system(), "Resistor");
    desk.elements.addPart(desk.system(), "Capacitor");
    desk.wire("R1", 0, "g");
    desk.wire("C1", 1, "g");
    assertTrue(desk.saved().contains("point n1, n2 : Electrical;"));
    desk.edges.addWire(
        Nodes.pin(desk.find(Part.class, "R1"), 1), Nodes.pin(desk.find(Part.class, "C1"), 0));
    assertEquals(
        """
        system S {
            ground g : Electrical;
            point n1 : Electrical;

            part R1 : Resistor (g -> n1) = 1 [ohm];
            part C1 : Capacitor (n1 -> g) = 1 [F];
        }
        """,
        desk.saved());
  }

  @Test
  void deletingBothWiresLeavesNoSparePoint() {
    Desk desk = Desk.of(folder, CIRCUIT);
    Part part = desk.find(Part.class, "RL");
    desk.edges.deleteWire(Nodes.wire(part, 0));
    assertEquals(
        with(CIRCUIT, "source, load", "source, load, n1", "(load -> gnd)", "(n1 -> gnd)"),
        desk.saved());
    desk.edges.deleteWire(Nodes.wire(part, 1));
    assertEquals(with(CIRCUIT, " (load -> gnd)", ""), desk.saved());
  }

  @Test
  void movesAWireToAnotherPointAndToAnotherPin() {
    Desk desk = Desk.of(folder, CIRCUIT);
    Part stage = desk.find(Part.class, "first");
    desk.edges.moveWire(
        Nodes.of(desk.find("load")),
        Nodes.of(desk.find("source")),
        Nodes.pin(desk.find(Part.class, "RL"), 0));
    desk.edges.moveWire(Nodes.pin(stage, 2), Nodes.pin(stage, 0), Nodes.of(desk.find("gnd")));
    assertEquals(
        with(
            CIRCUIT,
            "(load -> gnd)",
            "(source -> gnd)",
            "input = source",
            "input = gnd",
            ", common = gnd",
            ""),
        desk.saved());
  }

  @Test
  void refusesAWireIntoAnotherDomain() {
    Desk desk = Desk.of(folder, "system S { ground g : Thermal; part R : Resistor = 1 [ohm]; }");
    desk.wire("R", 0, "g");
    assertEquals(
        List.of("This pin of 'R' needs a point in Electrical, but 'g' is in Thermal."), desk.told);
  }

  @Test
  void bindsBufferPortsAndReachesInsideInstances() {
    String text =
        "block House {\n    port grid : buffer;\n    buffer tank;\n}\nsystem S {\n    operand Gas;\n    part h : House;\n    buffer main;\n    transporter t;\n}\n";
    Desk desk = Desk.of(folder, text);
    desk.wire("h", 0, "main");
    desk.answering("h.tank", "t").edges.addFlow(desk.find("main"), desk.find("h"));
    assertEquals(
        with(
            text,
            ": House",
            ": House (grid = main)",
            "t;",
            "t {\n        carries Gas from main to h.tank;\n    }"),
        desk.saved());
  }

  @Test
  void cutsOneBondOutOfAChainOrAFan() {
    Desk desk = Desk.of(folder, BONDS);
    desk.edges.deleteBond(Nodes.edge(end(desk, "a"), end(desk, "G")));
    desk.edges.moveBondSource(end(desk, "a"), end(desk, "b"), Nodes.of(end(desk, "R")));
    assertEquals(
        with(BONDS, "a -> G", "a;\n    bond G", "R, L;", "L;\n    bond b -> R;"), desk.saved());
  }

  @Test
  void movesFlowsLinksAndArcs() {
    Desk desk = Desk.of(folder, SUPPLY);
    Capability flow = desk.find(Resource.class, "truck").getCapabilities().get(0);
    desk.edges.movePath(flow.getTransportation().getDestination(), desk.find("tank"));
    desk.edges.movePath(
        desk.all(Controller.class).get(0).getControlled().get(0), desk.find("well"));
    desk.edges.moveArc(
        desk.find(TransformationProcess.class, "Fill").getInputs().get(0), desk.find("Buy"));
    desk.edges.moveArc(
        desk.find(Transition.class, "filling").getOutputs().get(0), desk.find("empty"));
    desk.edges.moveAllocation(
        desk.find(Resource.class, "well").getCapabilities().get(1),
        desk.find(TransformationProcess.class, "Fill"));
    assertEquals(
        with(
            SUPPLY,
            "Water from well to plant",
            "Water from well to tank",
            "controls plant",
            "controls well",
            "2 Water + ",
            "",
            "Buy : ->",
            "Buy : 2 Water ->",
            "-> full",
            "-> empty",
            "does Buy",
            "does Fill"),
        desk.saved());
    assertSame(flow, desk.find(Resource.class, "truck").getCapabilities().get(0));
  }

  @Test
  void composesBlocksAndDropsWhatAnotherBlockLacks() {
    String text =
        CIRCUIT.replace("system", "block Load {\n    port input : Electrical;\n}\n\nsystem");
    Desk desk = Desk.of(folder, text);
    desk.edges.addComposition(desk.find("Load"), desk.find(Block.class, "Stage"));
    desk.edges.moveComposition(desk.find(Part.class, "first"), desk.find(Block.class, "Load"));
    assertEquals(
        with(
            text,
            "port input : Electrical;\n",
            "port input : Electrical;\n\n    part stage1 : Stage;\n",
            "Stage (input = source, output = load, common = gnd) { r = 2 [kohm]; }",
            "Load (input = source);"),
        desk.saved());
  }

  private static BondEnd end(Desk desk, String name) {
    return desk.find(BondEnd.class, name);
  }
}
