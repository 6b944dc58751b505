package org.hfg.analysis.lineargraph;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.analysis.algebra.Combination;
import org.hfg.analysis.algebra.Elimination;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/**
 * Chooses the branches of the normal tree.
 *
 * <p>The priorities are those of Rowell and Wormley, "System Dynamics" (1997). Their test, that a
 * branch closes no loop, is not enough where two-ports tie distant branches together. So the test
 * here is algebraic: a branch may join the tree if the continuity laws, the laws of the couplings
 * and the choices so far leave its across variable free, and may be a link if they leave its
 * through variable free. Those laws conserve power, so their free sets form a Lagrangian matroid,
 * on which the greedy choice is the best one and never gets stuck (Bouchet, 1987).
 *
 * <p>Precondition: none. Postcondition: the tree spans the graph with all grounds as one node,
 * holds one branch of each transformer and junction and both or neither of each gyrator, and leaves
 * as many independent stores as the system has.
 */
final class TreeSearch {
  private static final List<ElementKind> PRIORITIES =
      List.of(
          ElementKind.ACROSS_SOURCE,
          ElementKind.THROUGH_SOURCE,
          ElementKind.SHORT,
          ElementKind.GAP,
          ElementKind.A_TYPE,
          ElementKind.T_TYPE,
          ElementKind.D_TYPE);
  private static final Set<ElementKind> BEST_AS_LINKS =
      EnumSet.of(ElementKind.THROUGH_SOURCE, ElementKind.GAP, ElementKind.T_TYPE);

  private final LinearGraph graph;
  private final Map<Place, Integer> potentials = new HashMap<>();
  private final int unknowns;
  private final BitSet tree = new BitSet();

  TreeSearch(LinearGraph graph) {
    this.graph = graph;
    graph
        .points()
        .forEach(point -> potentials.put(point, Numbering.size(graph) + potentials.size()));
    this.unknowns = Numbering.size(graph) + potentials.size();
  }

  /** The indices of the branches in the tree. */
  BitSet run() {
    Elimination laws = topology();
    for (Part coupling : graph.couplings()) {
      if (!laws.addAll(Numbering.coupling(coupling))) {
        throw IllPosed.redundant(coupling);
      }
    }
    for (ElementKind kind : PRIORITIES) {
      graph.parts(kind).forEach(part -> place(part, kind, laws));
    }
    placeCouplings();
    return tree;
  }

  private Elimination topology() {
    Elimination laws = new Elimination(unknowns, graph.branches().size());
    Map<Place, Combination> balances = new HashMap<>();
    for (Branch branch : graph.branches()) {
      laws.add(drop(branch));
      balances
          .computeIfAbsent(branch.from(), node -> new Combination())
          .plus(-1, Numbering.through(branch));
      balances
          .computeIfAbsent(branch.to(), node -> new Combination())
          .plus(1, Numbering.through(branch));
    }
    for (Place point : graph.points()) {
      if (!laws.add(balances.get(point))) {
        throw IllPosed.floating(point);
      }
    }
    return laws;
  }

  /** The law that a branch's across variable is the difference of its ends' potentials. */
  private Combination drop(Branch branch) {
    Combination law = Combination.of(Numbering.across(branch));
    Optional.ofNullable(potentials.get(branch.from())).ifPresent(from -> law.plus(-1, from));
    Optional.ofNullable(potentials.get(branch.to())).ifPresent(to -> law.plus(1, to));
    return law;
  }

  private void place(Part part, ElementKind kind, Elimination laws) {
    Branch branch = part.branch();
    boolean inTree = !BEST_AS_LINKS.contains(kind);
    Combination wish = given(branch, inTree);
    if (kind.isStore() || kind == ElementKind.D_TYPE) {
      if (!laws.add(wish)) {
        inTree = !inTree;
        if (!laws.add(given(branch, inTree))) {
          throw IllPosed.undetermined(part);
        }
      }
    } else if (!laws.add(wish.plus(1, unknowns + branch.index()))) {
      throw IllPosed.conflict(part, inTree, taggedParts(laws.reduce(wish)));
    }
    tree.set(branch.index(), inTree);
  }

  /**
   * Each source's equation carries a parameter of its own, which shows up in what follows from it.
   */
  private List<Part> taggedParts(Combination tags) {
    return tags.terms().stream()
        .map(term -> term.variable() - unknowns)
        .sorted()
        .map(index -> graph.part(graph.branches().get(index)))
        .toList();
  }

  /**
   * Fixes the couplings one by one, each in a way that leaves the rest solvable. There always is
   * one, since the determinant of the laws expands into a sum over these ways.
   */
  private void placeCouplings() {
    Elimination fixed = topology();
    for (Branch branch : graph.branches()) {
      if (!graph.kind(branch).isCoupling()) {
        fixed.add(given(branch, tree.get(branch.index())));
      }
    }
    List<Part> couplings = graph.couplings();
    for (int next = 0; next < couplings.size(); next++) {
      Part part = couplings.get(next);
      List<Part> rest = couplings.subList(next + 1, couplings.size());
      List<BitSet> open =
          ways(part).stream().filter(way -> allows(fixed, part, way, List.of())).toList();
      BitSet chosen =
          open.stream()
              .filter(way -> open.size() == 1 || allows(fixed, part, way, rest))
              .findFirst()
              .orElseThrow(() -> IllPosed.undetermined(part));
      fixed.addAll(given(part, chosen));
      tree.or(chosen);
    }
  }

  /** The sets of a coupling's branches that its law allows in the tree. */
  private static List<BitSet> ways(Part part) {
    if (part.law() instanceof DeviceLaw.Gyrator gyrator) {
      BitSet both = setOf(part.branches());
      return gyrator.ratio() == 0 ? List.of(both) : List.of(both, new BitSet());
    }
    return part.branches().stream()
        .filter(branch -> branch.weight() != 0)
        .map(branch -> setOf(List.of(branch)))
        .toList();
  }

  private static BitSet setOf(List<Branch> branches) {
    BitSet set = new BitSet();
    branches.forEach(branch -> set.set(branch.index()));
    return set;
  }

  private static boolean allows(Elimination fixed, Part part, BitSet way, List<Part> rest) {
    int rank = fixed.rank();
    boolean solvable =
        fixed.addAll(given(part, way))
            && rest.stream().allMatch(other -> fixed.addAll(Numbering.coupling(other)));
    fixed.truncate(rank);
    return solvable;
  }

  private static List<Combination> given(Part part, BitSet way) {
    return part.branches().stream().map(branch -> given(branch, way.get(branch.index()))).toList();
  }

  /** The variable that an element gives to the graph: across in the tree, and through as a link. */
  private static Combination given(Branch branch, boolean inTree) {
    return Combination.of(inTree ? Numbering.across(branch) : Numbering.through(branch));
  }
}
