package org.hfg.core.net;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.hfg.core.tensor.SparseMatrix;

/** A sparse third-order incidence tensor over operands, buffers and capabilities. */
public record IncidenceTensor(EngineeringSystemNet net, List<Entry> entries) {
  /** One weight; the place gives its operand and its buffer. */
  public record Entry(Place place, Capability capability, double weight) {}

  static IncidenceTensor of(EngineeringSystemNet net, Function<Capability, List<Arc>> arcs) {
    List<Entry> entries = new ArrayList<>();
    for (Capability capability : net.capabilities()) {
      arcs.apply(capability)
          .forEach(arc -> entries.add(new Entry(arc.place(), capability, arc.weight())));
    }
    return new IncidenceTensor(net, Collections.unmodifiableList(entries));
  }

  /** The entries of one operand. */
  public IncidenceTensor slice(Operand operand) {
    return new IncidenceTensor(
        net,
        entries.stream()
            .filter(entry -> entry.place().operand().index() == operand.index())
            .toList());
  }

  /** The matricized tensor, with a row for each place and a column for each capability. */
  public SparseMatrix matrix() {
    SparseMatrix.Builder matrix =
        new SparseMatrix.Builder(net.places().size(), net.capabilities().size());
    entries.forEach(
        entry -> matrix.add(entry.place().index(), entry.capability().index(), entry.weight()));
    return matrix.build();
  }
}
