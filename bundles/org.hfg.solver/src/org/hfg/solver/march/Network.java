package org.hfg.solver.march;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.sparse.RowMatrix;

/**
 * The physical side of a net, numbered for solving. The unknowns z of one instant are the potential
 * y of each point and then the flow U of each physical capability. Equations are numbered alike:
 * continuity at each point, and then the device law of each capability.
 */
final class Network {
  private static final int NONE = -1;

  final SystemModel model;
  final List<Branch> branches;
  final List<Place> points;
  final List<Capability> flows;
  final List<Store> stores;
  final List<Law> laws;

  /** The two variables of each branch, as rows over z. */
  final RowMatrix across;

  final RowMatrix through;

  /** The state of each store and its rate of change, as rows over z. */
  final RowMatrix states;

  final RowMatrix rates;

  /** The equation of each store. */
  final int[] storeRows;

  private final int[] ofPlace;
  private final int[] ofCapability;

  Network(SystemModel model) {
    this.model = model;
    branches = model.branches();
    points =
        model.net().places().stream().filter(place -> place.role() == Place.Role.POINT).toList();
    flows = model.net().capabilities().stream().filter(Capability::isPhysical).toList();
    stores =
        model.parts().stream()
            .map(Store::of)
            .filter(Optional::isPresent)
            .map(Optional::get)
            .toList();
    laws =
        model.parts().stream().map(Law::of).filter(Optional::isPresent).map(Optional::get).toList();
    ofPlace = new int[model.net().places().size()];
    Arrays.fill(ofPlace, NONE);
    ofCapability = new int[model.net().capabilities().size()];
    for (int i = 0; i < points.size(); i++) {
      ofPlace[points.get(i).index()] = i;
    }
    for (int i = 0; i < flows.size(); i++) {
      ofCapability[flows.get(i).index()] = points.size() + i;
    }
    across = rowsOf(branches.stream().map(Branch::across).toList());
    through = rowsOf(branches.stream().map(Branch::through).toList());
    states = rowsOf(stores.stream().map(Store::variable).toList());
    RowMatrix.Builder rateRows = new RowMatrix.Builder(size());
    for (Store store : stores) {
      rateRows
          .add(
              1 / store.capacity(),
              store.holdsAcross() ? through : across,
              store.part().branch().index())
          .endRow();
    }
    rates = rateRows.build();
    storeRows = stores.stream().mapToInt(store -> rowOf(store.part().branch())).toArray();
  }

  /** The number of unknowns, and of equations. */
  int size() {
    return points.size() + flows.size();
  }

  /** The equation of a branch's capability, which is also the place of its flow in z. */
  int rowOf(Branch branch) {
    return ofCapability[branch.capability().index()];
  }

  /** The states before time zero. */
  double[] initialStates() {
    return stores.stream().mapToDouble(store -> store.initial().orElse(0)).toArray();
  }

  /** Physical variables as rows over z. */
  RowMatrix rowsOf(List<Variable> variables) {
    RowMatrix.Builder rows = new RowMatrix.Builder(size());
    for (Variable variable : variables) {
      if (variable.kind() == Variable.Kind.POTENTIAL) {
        addPotential(rows, variable.index(), 1);
      } else if (variable.kind() == Variable.Kind.ACROSS) {
        addPotential(rows, branches.get(variable.index()).from().index(), 1);
        addPotential(rows, branches.get(variable.index()).to().index(), -1);
      } else if (variable.kind() == Variable.Kind.THROUGH) {
        rows.add(rowOf(branches.get(variable.index())), branches.get(variable.index()).weight());
      } else {
        throw new IllegalArgumentException(variable.name() + " has no value in a simulation");
      }
      rows.endRow();
    }
    return rows.build();
  }

  private void addPotential(RowMatrix.Builder rows, int place, double sign) {
    if (ofPlace[place] != NONE) {
      rows.add(ofPlace[place], sign);
    }
  }

  /** The continuity laws M·U = 0 of the points, as rows over z. */
  RowMatrix continuity() {
    SparseMatrix byPlace = model.net().incidence().transpose();
    RowMatrix.Builder rows = new RowMatrix.Builder(size());
    for (Place point : points) {
      for (int p = byPlace.start(point.index()); p < byPlace.start(point.index() + 1); p++) {
        rows.add(ofCapability[byPlace.rowAt(p)], byPlace.valueAt(p));
      }
      rows.endRow();
    }
    return rows.build();
  }

  /** Copies the unknowns of a narrower {@link Region}'s network to their places in this one's. */
  void embed(Network narrower, double[] source, double[] target) {
    for (int i = 0; i < narrower.points.size(); i++) {
      target[ofPlace[narrower.points.get(i).index()]] = source[i];
    }
    System.arraycopy(source, narrower.points.size(), target, points.size(), narrower.flows.size());
  }
}
