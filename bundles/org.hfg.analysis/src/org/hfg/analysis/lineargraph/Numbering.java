package org.hfg.analysis.lineargraph;

import java.util.ArrayList;
import java.util.List;
import org.hfg.analysis.algebra.Combination;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/**
 * Numbers the two variables of each branch for elimination, and states the couplings' laws in them.
 */
public final class Numbering {
  private Numbering() {}

  /** How many variables the branches of a graph have. */
  public static int size(LinearGraph graph) {
    return 2 * graph.branches().size();
  }

  public static int across(Branch branch) {
    return 2 * branch.index();
  }

  public static int through(Branch branch) {
    return 2 * branch.index() + 1;
  }

  /** The laws of a transformer, a gyrator or a junction: one for each of its branches. */
  public static List<Combination> coupling(Part part) {
    Branch first = part.branch();
    if (part.law() instanceof DeviceLaw.Gyrator gyrator) {
      Branch second = part.branches().get(1);
      return List.of(
          Combination.of(across(first)).plus(-gyrator.ratio(), through(second)),
          Combination.of(across(second)).plus(gyrator.ratio(), through(first)));
    }
    Combination sum = new Combination();
    List<Combination> laws = new ArrayList<>(List.of(sum));
    for (Branch branch : part.branches()) {
      sum.plus(branch.weight(), across(branch));
      if (branch.index() != first.index()) {
        laws.add(
            new Combination()
                .plus(first.weight(), through(branch))
                .plus(-branch.weight(), through(first)));
      }
    }
    return laws;
  }
}
