package org.hfg.analysis.lineargraph;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/**
 * The three families of laws that a normal tree yields, written out. A source's name stands for its
 * value.
 *
 * @param constitutive one for each branch, solved for the variable that the branch gives the graph
 * @param continuity one for each branch in the tree
 * @param compatibility one for each link
 */
public record Laws(List<Law> constitutive, List<Law> continuity, List<Law> compatibility) {
  public static Laws of(NormalTree tree) {
    LinearGraph graph = tree.graph();
    return new Laws(
        graph.branches().stream().map(branch -> constitutive(tree, branch)).toList(),
        tree.branches().stream()
            .map(branch -> relation(graph, branch, tree.cutSet(branch), Branch::through))
            .toList(),
        tree.links().stream()
            .map(link -> relation(graph, link, tree.loop(link), Branch::across))
            .toList());
  }

  private static Law relation(
      LinearGraph graph,
      Branch branch,
      List<NormalTree.Signed> terms,
      Function<Branch, Variable> variable) {
    Sum sum = new Sum();
    terms.stream()
        .sorted(Comparator.comparingInt(term -> -term.sign()))
        .forEach(term -> sum.plus(term.sign(), variable.apply(term.branch()).name()));
    return new Law(graph.part(branch), variable.apply(branch).name(), sum.toString());
  }

  private static Law constitutive(NormalTree tree, Branch branch) {
    Part part = tree.graph().part(branch);
    String across = branch.across().name();
    String through = branch.through().name();
    boolean inTree = tree.contains(branch);
    if (part.law() instanceof DeviceLaw.AcrossStore store) {
      return store(part, across, through, store.capacitance(), inTree);
    } else if (part.law() instanceof DeviceLaw.ThroughStore store) {
      return store(part, through, across, store.inductance(), !inTree);
    } else if (part.law() instanceof DeviceLaw.Equation equation && StaticLaw.of(part).isEmpty()) {
      String[] sides = equation.text().split("=", 2);
      return new Law(part, part.name() + ": " + sides[0].strip(), sides[sides.length - 1].strip());
    }
    Sum right =
        tree.graph().kind(branch).isCoupling() ? coupled(tree, branch) : solved(part, inTree);
    return new Law(part, inTree ? across : through, right.toString());
  }

  private static Law store(
      Part part, String content, String feed, double size, boolean independent) {
    return independent
        ? new Law(part, Sum.rate(content), new Sum().plus(1 / size, feed).toString())
        : new Law(part, feed, new Sum().plus(size, Sum.rate(content)).toString());
  }

  private static Sum solved(Part part, boolean forAcross) {
    StaticLaw law = StaticLaw.of(part).orElseThrow();
    double own = forAcross ? law.across() : law.through();
    double other = forAcross ? law.through() : law.across();
    Variable cause = forAcross ? part.branch().through() : part.branch().across();
    return new Sum().plus(-other / own, cause.name()).plus(law.driven() ? 1 / own : 0, part.name());
  }

  private static Sum coupled(NormalTree tree, Branch branch) {
    Part part = tree.graph().part(branch);
    List<Branch> others =
        part.branches().stream().filter(other -> other.index() != branch.index()).toList();
    Sum sum = new Sum();
    if (part.law() instanceof DeviceLaw.Gyrator gyrator) {
      double ratio = tree.graph().port(branch) == 1 ? gyrator.ratio() : -gyrator.ratio();
      return tree.contains(branch)
          ? sum.plus(ratio, others.get(0).through().name())
          : sum.plus(-1 / ratio, others.get(0).across().name());
    }
    for (Branch other : others) {
      if (tree.contains(branch)) {
        sum.plus(-other.weight() / branch.weight(), other.across().name());
      } else if (tree.contains(other)) {
        sum.plus(branch.weight() / other.weight(), other.through().name());
      }
    }
    return sum;
  }
}
