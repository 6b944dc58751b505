package org.hfg.analysis.lineargraph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;

/**
 * The spanning tree of a linear graph that picks out the state variables: the across variables of
 * the A-type stores in it, and the through variables of the T-type stores left out as links. All
 * grounds count as its one root.
 */
public final class NormalTree {
  private final LinearGraph graph;
  private final BitSet members;
  private final Map<Place, Branch> stems = new HashMap<>();
  private final List<List<Signed>> relations = new ArrayList<>();

  /** A branch's variable in a sum, with a sign of 1 or −1. */
  public record Signed(int sign, Branch branch) {}

  private NormalTree(LinearGraph graph) {
    this.graph = graph;
    this.members = new TreeSearch(graph).run();
    growFromGrounds();
    graph.branches().forEach(branch -> relations.add(new ArrayList<>()));
    links().forEach(this::closeLoop);
  }

  /**
   * The normal tree of a model, whose laws need not be linear.
   *
   * @throws ModelException if the model has no linear graph, or is ill-posed
   */
  public static NormalTree of(SystemModel model) {
    return new NormalTree(LinearGraph.of(model));
  }

  public LinearGraph graph() {
    return graph;
  }

  public boolean contains(Branch branch) {
    return members.get(branch.index());
  }

  /** The branches in the tree, in the model's order. */
  public List<Branch> branches() {
    return graph.branches().stream().filter(this::contains).toList();
  }

  /** The branches outside the tree, in the model's order. */
  public List<Branch> links() {
    return graph.branches().stream().filter(branch -> !contains(branch)).toList();
  }

  /** The stores that hold a state. */
  public List<Part> independentStores() {
    return stores().filter(store -> !isDependent(store)).toList();
  }

  /** The stores whose content the states and the sources dictate. */
  public List<Part> dependentStores() {
    return stores().filter(this::isDependent).toList();
  }

  /** Whether a part is an A-type store outside the tree, or a T-type store in it. */
  public boolean isDependent(Part part) {
    return graph.kind(part.branch())
        == (contains(part.branch()) ? ElementKind.T_TYPE : ElementKind.A_TYPE);
  }

  /** The branch that leads from a point towards the ground; a ground has none. */
  public Optional<Branch> stem(Place node) {
    return Optional.ofNullable(stems.get(node));
  }

  /** The branches between a node and the ground, whose across variables sum to its potential. */
  public List<Signed> path(Place start) {
    List<Signed> path = new ArrayList<>();
    for (Place node = start; stems.containsKey(node); node = otherEnd(stems.get(node), node)) {
      path.add(new Signed(stems.get(node).from().equals(node) ? 1 : -1, stems.get(node)));
    }
    return path;
  }

  /** The links whose through variables sum to that of a branch in the tree: its continuity law. */
  public List<Signed> cutSet(Branch branch) {
    return Collections.unmodifiableList(relations.get(branch.index()));
  }

  /** The branches of the tree whose across variables sum to a link's: its compatibility law. */
  public List<Signed> loop(Branch link) {
    return Collections.unmodifiableList(relations.get(link.index()));
  }

  private Stream<Part> stores() {
    return graph.model().parts().stream().filter(part -> graph.kind(part.branch()).isStore());
  }

  private void growFromGrounds() {
    Map<Place, List<Branch>> touching = new HashMap<>();
    for (Branch branch : branches()) {
      touching.computeIfAbsent(branch.from(), node -> new ArrayList<>()).add(branch);
      touching.computeIfAbsent(branch.to(), node -> new ArrayList<>()).add(branch);
    }
    Deque<Place> open =
        new ArrayDeque<>(graph.nodes().stream().filter(LinearGraph::isGround).toList());
    while (!open.isEmpty()) {
      Place node = open.pop();
      for (Branch branch : touching.getOrDefault(node, List.of())) {
        Place next = otherEnd(branch, node);
        if (!LinearGraph.isGround(next) && stems.putIfAbsent(next, branch) == null) {
          open.push(next);
        }
      }
    }
  }

  private void closeLoop(Branch link) {
    Map<Integer, Integer> signs = new TreeMap<>();
    path(link.from()).forEach(term -> signs.put(term.branch.index(), term.sign));
    path(link.to()).forEach(term -> signs.merge(term.branch.index(), -term.sign, Integer::sum));
    signs.forEach(
        (index, sign) -> {
          if (sign != 0) {
            relations.get(link.index()).add(new Signed(sign, graph.branches().get(index)));
            relations.get(index).add(new Signed(-sign, link));
          }
        });
  }

  private static Place otherEnd(Branch branch, Place end) {
    return branch.from().equals(end) ? branch.to() : branch.from();
  }
}
