package org.hfg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hfg.analysis.Attempt;
import org.hfg.analysis.algebra.Complex;
import org.hfg.analysis.bondgraph.BondGraph;
import org.hfg.analysis.bondgraph.BondGraphText;
import org.hfg.analysis.lineargraph.ElementKind;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.analysis.response.Comparison;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.Branch;
import org.hfg.core.result.EnergyBalance;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.study.Simulation;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The paper's two theorems on random networks: the HFNMCF, the linear graph and the bond graph
 * agree, and energy balances. The system property {@code hfg.seeds} sets how many networks are
 * tried.
 */
class TheoremsTest {
  private static final String EXACT = "duration = 2 [s]; step = 0.125 [s];";
  private static final String IMPLICIT = EXACT + " method = backwardEuler;";

  private static final String EXPLICIT = "duration = 1.25 [s]; step = 0.03125 [s]; method = euler;";

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("hfg.seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theThreeFormsOfANetworkAgree(long seed) {
    String text = RandomNetwork.text(seed);
    if (!isSolvable(text)) {
      return;
    }
    Simulated exact = Simulated.of(text, EXACT);
    assertMatchesStateSpace(exact, Simulation.DEFAULT_TOLERANCE, text);
    assertEnergyBalances(exact, text);
    Simulated implicit = Simulated.of(text, IMPLICIT);
    assertMatchesStateSpace(implicit, 1e-7, text);

    Attempt.of(() -> Simulated.of(text, EXPLICIT))
        .value()
        .ifPresent(stable -> assertMatchesStateSpace(stable, 1e-7, text));
    assertPassive(StateSpace.of(exact.model()), text);

    BondGraph graph = BondGraph.of(exact.model());
    Graphs.assertNormal(NormalTree.of(exact.model()));
    Graphs.assertCausal(graph);
    String bondText = BondGraphText.of(graph);
    Simulated bonds = Simulated.of(bondText, IMPLICIT);
    assertSameParts(graph, implicit, bonds, text + bondText);
    assertMatchesStateSpace(bonds, 1e-7, bondText);
    Graphs.assertNormal(NormalTree.of(bonds.model()));
    Graphs.assertCausal(BondGraph.of(bonds.model()));
    assertEquals(
        Graphs.shape(graph).size(), Graphs.shape(BondGraph.of(bonds.model())).size(), bondText);
    assertEquals(
        StateSpace.of(exact.model()).states().size(),
        StateSpace.of(bonds.model()).states().size(),
        bondText);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyJunctionStructureAgreesWithItsStateSpace(long seed) {
    String text = RandomBondGraph.text(seed);
    if (isSolvable(text)) {
      Simulated run = Simulated.of(text, IMPLICIT);
      assertMatchesStateSpace(run, 1e-7, text);
      Graphs.assertNormal(NormalTree.of(run.model()));
      BondGraph graph = BondGraph.of(run.model());
      Graphs.assertCausal(graph);
      assertEquals(
          text.lines().filter(line -> line.startsWith("junction")).count(),
          graph.nodes().stream().filter(node -> node.kind().isJunction()).count(),
          text);
      assertEquals(
          text.lines().filter(line -> line.startsWith("bond")).count(), graph.bonds().size(), text);
      assertSameParts(graph, run, Simulated.of(BondGraphText.of(graph), IMPLICIT), text);
    }
  }

  @Test
  void mostJunctionStructuresAreSolvable() {
    assertTrue(
        seeds().mapToObj(RandomBondGraph::text).filter(TheoremsTest::isSolvable).count()
            > 0.6 * seeds().count());
  }

  @Test
  void mostNetworksAreSolvableAndManyAreHard() {
    List<StateSpace> spaces =
        seeds()
            .mapToObj(RandomNetwork::text)
            .filter(TheoremsTest::isSolvable)
            .map(Models::of)
            .map(StateSpace::of)
            .toList();
    assertTrue(spaces.size() > 0.6 * seeds().count(), spaces.size() + " solvable");
    assertTrue(spaces.stream().filter(space -> !space.e().isZero()).count() >= 5);
    for (ElementKind kind : List.of(ElementKind.TRANSFORMER, ElementKind.GYRATOR)) {
      assertTrue(
          spaces.stream().filter(space -> !space.tree().graph().parts(kind).isEmpty()).count()
              >= 10);
    }
    assertEquals(
        5,
        spaces.stream()
            .flatMap(space -> space.tree().graph().branches().stream())
            .map(Branch::domain)
            .distinct()
            .count());
  }

  /** Whether the solver takes a network; the normal tree must be of the same opinion. */
  private static boolean isSolvable(String text) {
    if (Models.diagnostics(text).stream().anyMatch(Diagnostic::isError)) {
      return false;
    }
    Optional<Diagnostic> refusal = Attempt.of(() -> Simulated.of(text, IMPLICIT)).obstacle();
    if (refusal.filter(reason -> reason.code().contains("initial")).isEmpty()) {
      assertEquals(
          refusal.isPresent(),
          Attempt.of(() -> StateSpace.of(Models.of(text))).obstacle().isPresent(),
          refusal + "\n" + text);
    }
    return refusal.isEmpty();
  }

  private static void assertMatchesStateSpace(Simulated run, double tolerance, String text) {
    Comparison comparison = Comparison.of(run.model(), run.study(), run.columns());
    Comparison.Column worst = comparison.worst().orElseThrow();
    assertTrue(comparison.complete());
    assertTrue(
        worst.share() <= tolerance,
        () ->
            worst.simulated().variable().name()
                + " differs by "
                + worst.share()
                + "\n"
                + Arrays.toString(worst.simulated().values())
                + "\n"
                + Arrays.toString(worst.stateSpace().values())
                + "\n"
                + text);
  }

  /** The poles sum to the trace of A, and none grows. */
  private static void assertPassive(StateSpace space, String text) {
    List<Complex> poles = space.poles();
    double size = poles.stream().mapToDouble(Complex::magnitude).max().orElse(0);
    double trace = IntStream.range(0, poles.size()).mapToDouble(i -> space.a().get(i, i)).sum();
    assertEquals(trace, poles.stream().mapToDouble(Complex::real).sum(), 1e-12 * size, text);
    assertTrue(poles.stream().allMatch(pole -> pole.real() <= 0), poles + "\n" + text);
  }

  private static void assertEnergyBalances(Simulated run, String text) {
    EnergyBalance balance = run.summary().energy().orElseThrow();
    double turnover =
        balance.entries().stream().mapToDouble(entry -> Math.abs(entry.energy())).sum();
    assertEquals(0, balance.imbalance(), 1e-3 * turnover + 1e-9, text);
  }

  private static void assertSameParts(
      BondGraph graph, Simulated network, Simulated bonds, String text) {
    for (BondGraph.Node node : graph.nodes()) {
      if (node.part().isPresent() && !node.kind().isTwoPort()) {
        Branch branch = node.part().get().branch();
        for (Variable variable : List.of(branch.across(), branch.through())) {
          double[] expected =
              Arrays.stream(network.values(variable.name()))
                  .map(value -> node.reversed() ? -value : value)
                  .toArray();
          double size =
              network.columns().stream()
                  .filter(column -> column.variable().unit().equals(variable.unit()))
                  .flatMapToDouble(column -> Arrays.stream(column.values()))
                  .map(Math::abs)
                  .max()
                  .orElseThrow();
          assertArrayEquals(
              expected,
              bonds.values(variable.name()),
              1e-9 * (size + 1),
              variable.name() + "\n" + text);
        }
      }
    }
  }
}
