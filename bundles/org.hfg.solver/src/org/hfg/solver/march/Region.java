package org.hfg.solver.march;

import java.util.List;
import java.util.function.Supplier;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Part;
import org.hfg.solver.sparse.RowMatrix;

/**
 * The part of a network that a pass solves for; the points beyond it are held at zero. Its stores
 * and branches are the first ones of every wider region, so a solution carries over by copying.
 *
 * @param columns the run's columns, numbered for this network
 * @param rim the across and through variables of the branches that lead out of it
 */
record Region(
    Network network,
    List<Variable> columns,
    List<Variable> rim,
    RowMatrix rimRows,
    Supplier<Region> wider) {
  /** Motion at the rim, as a share of the largest of its kind, at which the region is widened. */
  private static final double STIRRED = 1e-50;

  /** Motion at the rim that could show in a column. */
  private static final double BREACHED = 1e-22;

  /** Ends a pass whose motion outran its region, so that it must be made on the whole network. */
  static final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The region that is all of a network. */
  static Region whole(Run run) {
    return new Region(
        run.network(), run.columns(), List.of(), run.network().rowsOf(List.of()), () -> whole(run));
  }

  /**
   * The region of the given points, and of the given parts, among which are all that touch them.
   */
  static Region of(Run whole, List<Part> parts, List<Place> points, Supplier<Region> wider) {
    Excerpt excerpt = new Excerpt(whole.network().model, parts, points);
    Network network = new Network(excerpt.model());
    List<Variable> columns = whole.columns().stream().map(excerpt::variable).toList();
    return new Region(network, columns, excerpt.rim(), network.rowsOf(excerpt.rim()), wider);
  }

  /**
   * Whether a solution, which the magnitudes have seen, is nearing the rim.
   *
   * @throws Breach if it has crossed it
   */
  boolean isStirred(double[] unknowns, Magnitudes magnitudes) {
    boolean stirred = false;
    for (int i = 0; i < rim.size(); i++) {
      double value = Math.abs(rimRows.dot(i, unknowns));
      double peak = magnitudes.peak(magnitudes.kindOf(rim.get(i)));
      if (value > BREACHED * peak) {
        throw new Breach();
      }
      stirred |= value > STIRRED * peak;
    }
    return stirred;
  }
}
