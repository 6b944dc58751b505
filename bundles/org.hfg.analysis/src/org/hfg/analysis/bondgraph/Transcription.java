package org.hfg.analysis.bondgraph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hfg.analysis.bondgraph.Sketch.Link;
import org.hfg.analysis.bondgraph.Sketch.Role;
import org.hfg.analysis.bondgraph.Sketch.Vertex;
import org.hfg.analysis.lineargraph.ElementKind;
import org.hfg.analysis.lineargraph.LinearGraph;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.core.net.Place;
import org.hfg.core.net.Resource;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Span;

/**
 * Turns a linear graph into a bond graph by the procedure of Karnopp, Margolis and Rosenberg,
 * "System Dynamics": a junction for each point, one of the other kind for each branch, and none for
 * the ground.
 *
 * <p>Causality is read off the normal tree. An element in the tree sets its across variable, and
 * each point gets its own from the branch that leads to the ground. The tree is chosen in the order
 * of the sequential causality assignment procedure (sources, stores, dissipators), so the result is
 * that procedure's wherever it succeeds, and is also right where loops of junctions defeat it.
 *
 * <p>Precondition: a normal tree. Postcondition: one bond decides at each junction, and the stores
 * in integral causality are those that hold a state.
 */
final class Transcription {
  private final NormalTree tree;
  private final Sketch sketch = new Sketch();
  private final Map<Place, Vertex> points = new HashMap<>();
  private final Map<Set<Place>, List<Branch>> parallels = new HashMap<>();
  private final Map<Set<Place>, Vertex> differences = new HashMap<>();

  Transcription(NormalTree tree) {
    this.tree = tree;
  }

  Sketch sketch() {
    LinearGraph graph = tree.graph();
    Set<Place> bonded = new HashSet<>();
    for (Branch branch : graph.branches()) {
      if (Stream.of(branch.from(), branch.to())
          .anyMatch(end -> LinearGraph.isGround(end) && end.buffer().implied())) {
        bonded.addAll(ends(branch));
      }
      if (ends(branch).size() == 2 && ends(branch).stream().noneMatch(LinearGraph::isGround)) {
        parallels.computeIfAbsent(ends(branch), key -> new ArrayList<>()).add(branch);
      }
    }
    for (Place point : graph.points()) {
      Resource buffer = point.buffer();
      Vertex junction =
          sketch.add(Role.COMMON_ACROSS, buffer.implied() ? "" : buffer.name(), point.span());
      junction.declared = !buffer.implied() && bonded.contains(point);
      points.put(point, junction);
    }
    graph.model().parts().forEach(this::add);
    return sketch;
  }

  private void add(Part part) {
    ElementKind kind = tree.graph().kind(part.branch());
    if (kind == ElementKind.JUNCTION) {
      Vertex junction =
          sketch.add(
              Role.COMMON_THROUGH, part.resource().implied() ? "" : part.name(), part.span());
      junction.declared = !part.resource().implied();
      part.branches().forEach(branch -> span(junction, branch, List.of(branch)));
      return;
    }
    Vertex element = sketch.add(Role.ELEMENT, part.name(), part.span());
    element.part = Optional.of(part);
    element.derivative = tree.isDependent(part);
    boolean source =
        part.law() instanceof DeviceLaw.AcrossSource
            || part.law() instanceof DeviceLaw.ThroughSource;
    for (Branch branch : part.branches()) {
      Vertex junction = sketch.add(Role.COMMON_THROUGH, "", part.span());
      Link gives = new Link(element, junction, branch.domain(), tree.contains(branch));
      sketch.join(source || tree.graph().port(branch) == 2 ? gives : gives.turned());
      List<Branch> parallel = parallels.getOrDefault(ends(branch), List.of());
      if (parallel.size() < 2) {
        span(junction, branch, List.of(branch));
      } else {
        Vertex difference = differences.computeIfAbsent(ends(branch), key -> difference(parallel));
        Link link = new Link(junction, difference, branch.domain(), tree.contains(branch));
        sketch.join(branch.from().equals(parallel.get(0).from()) ? link.turned() : link);
      }
    }
  }

  /**
   * One junction for the across variable that parallel branches share, in place of a loop of bonds.
   */
  private Vertex difference(List<Branch> parallel) {
    Branch first = parallel.get(0);
    Span span = tree.graph().part(first).span();
    Vertex total = sketch.add(Role.COMMON_THROUGH, "", span);
    Vertex difference = sketch.add(Role.COMMON_ACROSS, "", span);
    span(total, first, parallel);
    sketch.join(
        new Link(total, difference, first.domain(), parallel.stream().noneMatch(tree::contains)));
    return difference;
  }

  /** Bonds the junction that stands for some branches to the two ends of one of them. */
  private void span(Vertex junction, Branch branch, List<Branch> members) {
    if (points.containsKey(branch.from())) {
      sketch.join(towards(junction, branch.from(), members).turned());
    }
    if (points.containsKey(branch.to())) {
      sketch.join(towards(junction, branch.to(), members));
    }
  }

  private Link towards(Vertex junction, Place point, List<Branch> members) {
    int stem = tree.stem(point).orElseThrow().index();
    return new Link(
        junction,
        points.get(point),
        members.get(0).domain(),
        members.stream().anyMatch(member -> member.index() == stem));
  }

  private static Set<Place> ends(Branch branch) {
    return Set.copyOf(List.of(branch.from(), branch.to()));
  }
}
