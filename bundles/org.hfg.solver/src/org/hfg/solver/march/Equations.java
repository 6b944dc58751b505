package org.hfg.solver.march;

import java.util.List;
import java.util.Optional;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.solver.sparse.RowMatrix;

/**
 * The equations of one instant of the HFNMCF, for laws of given shapes. A store's row holds its
 * state, and has room for its rate; a curved law's row has room for its tangent.
 */
final class Equations {
  final Network network;
  final RowMatrix matrix;

  /** The shape of each branch's law, if it is a resistance, a source or an equation. */
  private final Law.Shape[] shapes;

  Equations(Network network, List<Law> laws) {
    this.network = network;
    shapes = new Law.Shape[network.branches.size()];
    laws.forEach(law -> shapes[law.part().branch().index()] = law.shape());
    Part[] partOf = new Part[network.size()];
    for (Part part : network.model.parts()) {
      part.branches().forEach(branch -> partOf[network.rowOf(branch)] = part);
      if (part.law() instanceof DeviceLaw.Resistance law) {
        shapes[part.branch().index()] = new Law.Shape(false, 1, -law.resistance());
      } else if (part.law() instanceof DeviceLaw.Conductance law) {
        shapes[part.branch().index()] = new Law.Shape(false, law.conductance(), -1);
      }
    }
    RowMatrix continuity = network.continuity();
    RowMatrix.Builder rows = new RowMatrix.Builder(network.size());
    for (int row = 0; row < network.size(); row++) {
      if (row < network.points.size()) {
        rows.add(1, continuity, row);
      } else {
        addLaw(rows, partOf[row], row);
      }
      rows.endRow();
    }
    matrix = rows.build();
  }

  /** The shape of a part's law, unless it is a store or has several branches. */
  Optional<Law.Shape> shapeOf(Part part) {
    return Optional.ofNullable(shapes[part.branch().index()]);
  }

  private void addLaw(RowMatrix.Builder rows, Part part, int row) {
    int first = part.branch().index();
    Law.Shape shape = shapes[first];
    if (shape != null) {
      if (shape.across() != 0) {
        rows.add(shape.across(), network.across, first);
      }
      if (shape.through() != 0) {
        rows.add(shape.through(), network.through, first);
      }
    } else if (part.law() instanceof DeviceLaw.AcrossStore) {
      rows.add(1, network.across, first).add(0, network.through, first);
    } else if (part.law() instanceof DeviceLaw.ThroughStore) {
      rows.add(0, network.across, first).add(1, network.through, first);
    } else if (part.law() instanceof DeviceLaw.Gyrator gyrator) {
      int second = part.branches().get(1).index();
      boolean isFirst = network.rowOf(part.branch()) == row;
      rows.add(isFirst ? 1 : -1, network.across, isFirst ? first : second);
      rows.add(-gyrator.ratio(), network.through, isFirst ? second : first);
    } else {
      // A transformer or a junction: the capability's entry of −Mᵀy is zero.
      part.branches().forEach(branch -> rows.add(branch.weight(), network.across, branch.index()));
    }
  }
}
