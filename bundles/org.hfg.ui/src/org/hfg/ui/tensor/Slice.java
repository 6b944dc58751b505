package org.hfg.ui.tensor;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Operand;
import org.hfg.core.net.Place;
import org.hfg.core.tensor.SparseMatrix;

/**
 * An incidence matrix, or the part of it that one operand has: that operand's places, and the
 * capabilities that pull or inject it.
 */
public record Slice(List<Place> rows, List<Capability> columns, SparseMatrix whole) {
  static Slice of(EngineeringSystemNet net, SparseMatrix whole, Optional<Operand> operand) {
    if (operand.isEmpty()) {
      return new Slice(net.places(), net.capabilities(), whole);
    }
    Predicate<Place> own = place -> place.operand().index() == operand.get().index();
    return new Slice(
        net.places().stream().filter(own).toList(),
        net.capabilities().stream()
            .filter(
                capability ->
                    Stream.concat(capability.pulls().stream(), capability.injects().stream())
                        .map(Arc::place)
                        .anyMatch(own))
            .toList(),
        whole);
  }

  public double get(int row, int column) {
    return whole.get(rows.get(row).index(), columns.get(column).index());
  }
}
