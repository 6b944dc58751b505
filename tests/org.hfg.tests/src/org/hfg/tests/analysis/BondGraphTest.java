package org.hfg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hfg.analysis.bondgraph.BondGraph;
import org.hfg.analysis.bondgraph.BondGraphText;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;

/** Bond graphs as textbooks derive them. */
class BondGraphTest {
  private static BondGraph graph(String text) {
    BondGraph graph = BondGraph.of(Models.of(text));
    Graphs.assertCausal(graph);
    return graph;
  }

  @Test
  void theMotorsTransformerBecomesAGyratorBetweenTwoJunctions() {
    assertEquals(
        List.of(
            "1 ->| I:L",
            "1 |-> GY:motor",
            "1 |-> R:R",
            "1:shaft ->| I:J",
            "1:shaft |-> R:B",
            "GY:motor ->| 1:shaft",
            "Se:Vs ->| 1"),
        Graphs.shape(graph(Circuits.MOTOR)));
  }

  @Test
  void thePistonsGyratorBecomesATransformer() {
    assertTrue(
        Graphs.shape(graph(Circuits.RAM))
            .containsAll(
                List.of("0:chamber ->| TF:piston", "TF:piston ->| 1:rod", "1:rod |-> C:spring")));
  }

  @Test
  void aGearedInertiaIsInDerivativeCausality() {
    assertEquals(
        List.of("drum"),
        graph(Circuits.GEARS).nodes().stream()
            .filter(BondGraph.Node::derivative)
            .map(BondGraph.Node::name)
            .toList());
  }

  @Test
  void partsInSeriesShareAJunctionWhicheverWayTheyPoint() {
    BondGraph graph =
        graph(
            Circuits.circuit(
                "a, b, c",
                "Vs : VoltageSource (g -> a) = 1 [V]",
                "R : Resistor (b -> a) = 1 [ohm]",
                "L : Inductor (b -> c) = 1 [H]",
                "C : Capacitor (g -> c) = 1 [F]"));
    assertEquals(
        List.of("1 ->| I:L", "1 |-> C:C", "1 |-> R:R", "Se:Vs ->| 1"), Graphs.shape(graph));
    assertEquals(
        List.of("R", "C"),
        graph.nodes().stream().filter(BondGraph.Node::reversed).map(BondGraph.Node::name).toList());
  }

  @Test
  void partsInParallelShareAJunctionInPlaceOfALoop() {
    BondGraph graph =
        graph(
            Circuits.circuit(
                "a, b",
                "Vs : VoltageSource (g -> a) = 1 [V]",
                "R : Resistor (a -> b) = 1 [ohm]",
                "C : Capacitor (a -> b) = 1 [F]",
                "L : Inductor (b -> g) = 1 [H]"));
    assertEquals(
        List.of("0 ->| R:R", "0 |-> C:C", "1 ->| I:L", "1 |-> 0", "Se:Vs ->| 1"),
        Graphs.shape(graph));
  }

  @Test
  void aModelWrittenAsABondGraphKeepsItsJunctions() {
    assertEquals(
        List.of(
            "0:top ->| 1:relay",
            "0:top |-> C:C1",
            "1:feed ->| R:R1",
            "1:feed |-> 0:top",
            "1:relay ->| I:L1",
            "Se:Vs ->| 1:feed"),
        Graphs.shape(graph(Circuits.BONDS)));
  }

  @Test
  void theTextKeepsLawsThatAreTurnedRound() {
    String text =
        Circuits.circuit(
            "a, 'it\\'s'",
            "cell : Element (a -> g) { law voltage = 3 [V]; }",
            "C : Capacitor (a -> 'it\\'s') = 1 [F]",
            "D : Element (g -> 'it\\'s') { law current = 1 [A] * (exp(voltage / 1 [V]) - 1); }");
    String study = "duration = 1 [s]; step = 0.25 [s]; method = backwardEuler;";
    BondGraph graph = graph(text);
    double sign =
        graph.nodes().stream().anyMatch(node -> node.name().equals("C") && node.reversed())
            ? -1
            : 1;
    assertEquals(
        Simulated.of(text, study).values("C.voltage")[4],
        sign * Simulated.of(BondGraphText.of(graph), study).values("C.voltage")[4],
        1e-8);
  }
}
