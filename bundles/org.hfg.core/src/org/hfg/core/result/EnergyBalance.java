package org.hfg.core.result;

import java.util.List;
import org.hfg.core.physics.Part;

/** Where the energy of a simulation came from and went, in joules. */
public record EnergyBalance(List<Entry> entries) {
  /** The side of the balance on which a part stands. */
  public enum Role {
    /** Given by a source. */
    SUPPLIED,
    /** The gain of a store, from its first state to its last. */
    STORED,
    /** Taken by a dissipator or a law, or lost as heat to the ground. */
    DISSIPATED
  }

  /** The energy of one part. */
  public record Entry(Part part, Role role, double energy) {}

  public double total(Role role) {
    return entries.stream().filter(entry -> entry.role() == role).mapToDouble(Entry::energy).sum();
  }

  /** What was supplied but neither stored nor dissipated: the error of the method. */
  public double imbalance() {
    return total(Role.SUPPLIED) - total(Role.STORED) - total(Role.DISSIPATED);
  }
}
