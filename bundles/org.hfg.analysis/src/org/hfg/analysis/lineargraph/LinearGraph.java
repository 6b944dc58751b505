package org.hfg.analysis.lineargraph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;

/**
 * The physical part of a model as a graph: points are its nodes, and branches its oriented edges.
 */
public final class LinearGraph {
  /** The most branches that are analysed. */
  public static final int MOST_BRANCHES = 1_000;

  private final SystemModel model;
  private final List<Branch> branches;
  private final List<Part> owners = new ArrayList<>();
  private final List<ElementKind> kinds = new ArrayList<>();
  private final List<Place> nodes;

  private LinearGraph(SystemModel model, List<Branch> branches) {
    this.model = model;
    this.branches = branches;
    for (Part part : model.parts()) {
      owners.addAll(Collections.nCopies(part.branches().size(), part));
      kinds.addAll(Collections.nCopies(part.branches().size(), ElementKind.of(part)));
    }
    nodes =
        branches.stream()
            .flatMap(branch -> Stream.of(branch.from(), branch.to()))
            .distinct()
            .sorted(Comparator.comparingInt(Place::index))
            .toList();
  }

  /**
   * The linear graph of a model.
   *
   * @throws ModelException if the model has no physical part, or too many
   */
  public static LinearGraph of(SystemModel model) {
    List<Branch> branches = model.branches();
    String name = Words.quote(model.name());
    if (branches.isEmpty()) {
      throw ModelException.wrongInput(
          "no-physical-part",
          model.span(),
          name + " has no physical part, so it has no linear graph, bond graph or state space.");
    }
    if (branches.size() > MOST_BRANCHES) {
      throw ModelException.wrongInput(
          "too-large-to-analyse",
          model.span(),
          name
              + " has "
              + Words.count(branches.size(), "branch")
              + "; the linear graph, bond graph and state space are derived for at most "
              + Words.count(MOST_BRANCHES, "branch")
              + ".");
    }
    return new LinearGraph(model, branches);
  }

  public SystemModel model() {
    return model;
  }

  /** The edges, each at its own index. */
  public List<Branch> branches() {
    return branches;
  }

  /** The points and grounds that some branch touches. */
  public List<Place> nodes() {
    return nodes;
  }

  /** The nodes that are not grounds. */
  public List<Place> points() {
    return nodes.stream().filter(node -> !isGround(node)).toList();
  }

  public static boolean isGround(Place node) {
    return node.role() == Place.Role.GROUND;
  }

  public Part part(Branch branch) {
    return owners.get(branch.index());
  }

  public ElementKind kind(Branch branch) {
    return kinds.get(branch.index());
  }

  /** The parts of one kind, in the model's order. */
  public List<Part> parts(ElementKind kind) {
    return model.parts().stream().filter(part -> kind(part.branch()) == kind).toList();
  }

  /** The transformers, gyrators and junctions, in the model's order. */
  public List<Part> couplings() {
    return model.parts().stream().filter(part -> kind(part.branch()).isCoupling()).toList();
  }

  /** A branch's name: its part's, with the number of the port if the part has several. */
  public String name(Branch branch) {
    Part part = part(branch);
    return part.branches().size() == 1 ? part.name() : part.name() + "(" + port(branch) + ")";
  }

  /** The number of a branch among those of its part, from one. */
  public int port(Branch branch) {
    return branch.index() - part(branch).branch().index() + 1;
  }
}
