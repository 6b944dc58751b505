package org.hfg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hfg.analysis.lineargraph.Law;
import org.hfg.analysis.lineargraph.Laws;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.core.physics.Part;
import org.hfg.core.source.ModelException;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;

/** The choice of the normal tree, and the laws that follow from it. */
class NormalTreeTest {
  private static NormalTree tree(String text) {
    NormalTree tree = NormalTree.of(Models.of(text));
    Graphs.assertNormal(tree);
    return tree;
  }

  private static List<String> names(NormalTree tree) {
    return tree.branches().stream().map(tree.graph()::name).toList();
  }

  private static List<String> texts(List<Law> laws) {
    return laws.stream().map(Law::toString).toList();
  }

  @Test
  void theMotorHasThePapersTreeAndLaws() {
    NormalTree tree = tree(Circuits.MOTOR);
    assertEquals(List.of("Vs", "R", "motor(1)", "J"), names(tree));
    Laws laws = Laws.of(tree);
    assertEquals(
        List.of(
            "Vs.voltage = -Vs",
            "R.voltage = R.current",
            "d(L.current)/dt = 100 * L.voltage",
            "motor.voltage = -10 * motor.speed",
            "motor.torque = 10 * motor.current",
            "B.torque = 0.1 * B.speed",
            "d(J.speed)/dt = 0.2 * J.torque"),
        texts(laws.constitutive()));
    assertEquals(
        List.of(
            "Vs.current = L.current",
            "R.current = L.current",
            "motor.current = L.current",
            "J.torque = motor.torque - B.torque"),
        texts(laws.continuity()));
    assertEquals(
        List.of(
            "L.voltage = -Vs.voltage - R.voltage - motor.voltage",
            "motor.speed = -J.speed",
            "B.speed = J.speed"),
        texts(laws.compatibility()));
  }

  @Test
  void aGearMakesTheSecondInertiaDependent() {
    assertEquals(
        List.of("drum"), tree(Circuits.GEARS).dependentStores().stream().map(Part::name).toList());
  }

  @Test
  void aGyratorTiesACapacitorToAnInductor() {
    NormalTree tree =
        tree(
            Circuits.circuit(
                "a, b",
                "C : Capacitor (a -> g) = 1 [F]",
                "G : Gyrator (a -> g, g -> b) = 2 [ohm]",
                "L : Inductor (b -> g) = 1 [H]"));
    assertEquals(List.of("C", "L"), names(tree));
  }

  @Test
  void aGyratorBetweenInductorsHasBothBranchesInTheTree() {
    NormalTree tree =
        tree(
            Circuits.circuit(
                "a, b",
                "L1 : Inductor (a -> g) = 1 [H]",
                "G : Gyrator (a -> g, g -> b) = 2 [ohm]",
                "L2 : Inductor (b -> g) = 1 [H]"));
    assertEquals(List.of("G(1)", "G(2)"), names(tree));
  }

  @Test
  void aLoopOfTransformersLocksUnlessItsRatiosCancel() {
    String loop =
        Circuits.circuit(
            "a, b",
            "C : Capacitor (a -> g) = 1 [F]",
            "T1 : Transformer (a -> g, g -> b) = 3",
            "T2 : Transformer (b -> g, g -> a) = RATIO");
    assertEquals(List.of(), tree(loop.replace("RATIO", "0.5")).independentStores());
    String open =
        loop.replace("a, b", "a, b, c")
            .replace("g -> a) = RATIO", "g -> c) = 1 / 3; part C2 : Capacitor (c -> a) = 1 [F]");
    assertEquals(List.of("C"), tree(open).independentStores().stream().map(Part::name).toList());
    assertEquals(
        List.of(),
        tree(open.replace("C : Capacitor (a -> g) = 1 [F]", "C : Resistor (a -> g) = 1 [ohm]"))
            .independentStores());
  }

  @Test
  void sourcesThatMeetThroughATransformerAreBothNamed() {
    String text =
        Circuits.circuit(
            "a, b",
            "V1 : VoltageSource (g -> a) = 1 [V]",
            "T : Transformer (a -> g, g -> b) = 3",
            "V2 : Element (b -> g) { law voltage = 1 [V]; }");
    ModelException refusal = assertThrows(ModelException.class, () -> tree(text));
    assertTrue(
        refusal.getMessage().contains("'V2' sets a voltage that is already set by 'V1'"),
        refusal.getMessage());
  }

  @Test
  void aLawThatIsNotLinearStillHasATree() {
    NormalTree tree =
        tree(
            Circuits.circuit(
                "a",
                "C : Capacitor (a -> g) = 1 [F]",
                "D : Element (a -> g) { law current = 1 [A] * (voltage / 1 [V]) ^ 3; }"));
    assertEquals(
        "D: current = 1 [A] * (voltage / 1 [V]) ^ 3",
        Laws.of(tree).constitutive().get(1).toString());
  }
}
