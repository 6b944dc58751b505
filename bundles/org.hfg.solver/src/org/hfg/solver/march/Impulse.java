package org.hfg.solver.march;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hfg.core.net.Place;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.sparse.NullSpace;
import org.hfg.solver.sparse.RowMatrix;

/**
 * A pattern of through and across variables that nothing finite resists: a flow round a loop of
 * across sources and A-type stores, a drop over a cut of through sources and T-type stores, or
 * their like through transformers and gyrators.
 *
 * <p>By Tellegen's theorem each is also a constraint on every solution: the sum over branches of
 * the impulse's through times the solution's across, and its across times the solution's through,
 * is zero.
 *
 * @param through the impulse's through variables, by branch
 * @param across its across variables, by branch
 * @param points the points whose potentials take part
 */
record Impulse(
    SortedMap<Integer, Double> through, SortedMap<Integer, Double> across, List<Place> points) {
  /**
   * A basis of the impulses in which the given parts take no part, any more than a resistor does.
   */
  static List<Impulse> all(Equations equations, Predicate<Part> resisting) {
    Network network = equations.network;
    RowMatrix.Builder rows = new RowMatrix.Builder(network.size());
    for (int point = 0; point < network.points.size(); point++) {
      rows.add(1, equations.matrix, point).endRow();
    }
    network.model.parts().forEach(part -> addRows(rows, equations, part, resisting.test(part)));
    List<SortedMap<Integer, Double>> basis = NullSpace.of(rows.build());
    if (basis.isEmpty()) {
      return List.of();
    }
    SparseMatrix through = network.through.byColumns();
    SparseMatrix across = network.across.byColumns();
    return basis.stream()
        .map(
            vector ->
                new Impulse(
                    times(through, vector),
                    times(across, vector),
                    vector.headMap(network.points.size()).keySet().stream()
                        .map(network.points::get)
                        .toList()))
        .toList();
  }

  private static void addRows(
      RowMatrix.Builder rows, Equations equations, Part part, boolean resists) {
    Network network = equations.network;
    if (part.branches().size() > 1 || part.law() instanceof DeviceLaw.Junction) {
      part.branches().stream()
          .mapToInt(network::rowOf)
          .distinct()
          .forEach(row -> rows.add(1, equations.matrix, row).endRow());
      return;
    }
    Law.Shape shape = equations.shapeOf(part).orElse(null);
    if (resists
        || (shape == null ? part.law() instanceof DeviceLaw.AcrossStore : shape.across() != 0)) {
      rows.add(1, network.across, part.branch().index()).endRow();
    }
    if (resists
        || (shape == null ? part.law() instanceof DeviceLaw.ThroughStore : shape.through() != 0)) {
      rows.add(1, network.through, part.branch().index()).endRow();
    }
  }

  private static SortedMap<Integer, Double> times(
      SparseMatrix matrix, SortedMap<Integer, Double> vector) {
    SortedMap<Integer, Double> product = new TreeMap<>();
    vector.forEach((column, value) -> NullSpace.addColumn(product, value, matrix, column));
    return product;
  }

  /** Whether the impulse passes a part. */
  boolean touches(Part part) {
    return part.branches().stream()
        .anyMatch(
            branch -> through.containsKey(branch.index()) || across.containsKey(branch.index()));
  }
}
