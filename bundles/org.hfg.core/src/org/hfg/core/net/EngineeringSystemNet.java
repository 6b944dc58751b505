package org.hfg.core.net;

import java.util.List;
import org.hfg.core.tensor.SparseMatrix;

/**
 * The Petri net whose places are operands at buffers and whose transitions are capabilities. Each
 * element stands in its list at its own index. Only places that are used or declared exist.
 *
 * @param buffers the resources at which operands can be: machines, buffers, points and grounds
 */
public record EngineeringSystemNet(
    List<Operand> operands,
    List<Resource> resources,
    List<Resource> buffers,
    List<Place> places,
    List<Capability> capabilities) {
  /** The positive incidence tensor M⁺: what each capability injects. */
  public IncidenceTensor positive() {
    return IncidenceTensor.of(this, Capability::injects);
  }

  /** The negative incidence tensor M⁻: what each capability pulls. */
  public IncidenceTensor negative() {
    return IncidenceTensor.of(this, Capability::pulls);
  }

  /**
   * The incidence matrix M = M⁺ − M⁻, with a row for each place and a column for each capability.
   */
  public SparseMatrix incidence() {
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(places.size(), capabilities.size());
    for (Capability capability : capabilities) {
      capability
          .injects()
          .forEach(arc -> matrix.add(arc.place().index(), capability.index(), arc.weight()));
      capability
          .pulls()
          .forEach(arc -> matrix.add(arc.place().index(), capability.index(), -arc.weight()));
    }
    return matrix.build();
  }
}
