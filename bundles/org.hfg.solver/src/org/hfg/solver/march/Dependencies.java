package org.hfg.solver.march;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.hfg.core.physics.Part;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.sparse.RowMatrix;

/**
 * The constraints that tie dependent stores to each other and to sources: for each impulse, stores
 * · x + sources · u = 0, where u are the right sides of the laws.
 */
final class Dependencies {
  final List<Impulse> impulses;
  final RowMatrix stores;
  final RowMatrix sources;

  /** The laws that occur in any constraint, and whose slopes are therefore needed. */
  final int[] differentiated;

  private final Equations equations;

  Dependencies(Equations equations, List<Impulse> impulses) {
    this.equations = equations;
    this.impulses = impulses;
    Network network = equations.network;
    int[] storeOf = byBranch(network.stores.stream().map(Store::part).toList());
    int[] lawOf = byBranch(network.laws.stream().map(Law::part).toList());
    RowMatrix.Builder storeRows = new RowMatrix.Builder(network.stores.size());
    RowMatrix.Builder sourceRows = new RowMatrix.Builder(network.laws.size());
    Set<Integer> used = new TreeSet<>();
    for (Impulse impulse : impulses) {
      for (SortedMap<Integer, Double> side : List.of(impulse.through(), impulse.across())) {
        side.forEach(
            (branch, weight) -> {
              if (storeOf[branch] >= 0) {
                storeRows.add(storeOf[branch], weight);
              } else if (lawOf[branch] >= 0) {
                Law.Shape shape =
                    equations.shapeOf(network.laws.get(lawOf[branch]).part()).orElseThrow();
                sourceRows.add(lawOf[branch], weight / (shape.across() + shape.through()));
                used.add(lawOf[branch]);
              }
            });
      }
      storeRows.endRow();
      sourceRows.endRow();
    }
    stores = storeRows.build();
    sources = sourceRows.build();
    differentiated = used.stream().mapToInt(Integer::intValue).toArray();
  }

  private int[] byBranch(List<Part> parts) {
    int[] positions = new int[equations.network.branches.size()];
    Arrays.fill(positions, -1);
    for (int i = 0; i < parts.size(); i++) {
      positions[parts.get(i).branch().index()] = i;
    }
    return positions;
  }

  /**
   * The regular matrix that gives an instant from the states just before it. It has one more
   * unknown for each impulse, its strength, which moves the states onto the constraint; and one
   * more equation, the constraint's derivative, which settles how dependent stores share a flow.
   */
  RowMatrix instantMatrix() {
    Network network = equations.network;
    int size = network.size();
    SparseMatrix byStore = stores.byColumns();
    SparseMatrix byImpulse = byStore.transpose();
    int[] storeAt = new int[size];
    Arrays.fill(storeAt, -1);
    for (int store = 0; store < network.storeRows.length; store++) {
      storeAt[network.storeRows[store]] = store;
    }
    RowMatrix.Builder rows = new RowMatrix.Builder(size + impulses.size());
    for (int row = 0; row < size; row++) {
      int store = storeAt[row];
      if (store < 0) {
        rows.add(1, equations.matrix, row);
      } else {
        rows.add(1, network.states, store);
        for (int p = byStore.start(store); p < byStore.start(store + 1); p++) {
          rows.add(
              size + byStore.rowAt(p), -byStore.valueAt(p) / network.stores.get(store).capacity());
        }
      }
      rows.endRow();
    }
    for (int impulse = 0; impulse < impulses.size(); impulse++) {
      for (int p = byImpulse.start(impulse); p < byImpulse.start(impulse + 1); p++) {
        rows.add(byImpulse.valueAt(p), network.rates, byImpulse.rowAt(p));
      }
      rows.endRow();
    }
    return rows.build();
  }
}
