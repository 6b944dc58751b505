package org.hfg.analysis.statespace;

import org.hfg.analysis.lineargraph.Numbering;
import org.hfg.core.expression.Variable;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/**
 * A store of either type, with the law {@code size · d(content)/dt = feed}.
 *
 * @param content the number of the variable that it holds
 * @param feed the number of the variable that fills it
 * @param initial its stated first content, or zero
 */
record Store(Part part, Variable variable, int content, int feed, double size, double initial) {
  static Store of(Part part) {
    Branch branch = part.branch();
    int across = Numbering.across(branch);
    int through = Numbering.through(branch);
    if (part.law() instanceof DeviceLaw.AcrossStore store) {
      return new Store(
          part, branch.across(), across, through, store.capacitance(), store.initial().orElse(0));
    }
    DeviceLaw.ThroughStore store = (DeviceLaw.ThroughStore) part.law();
    return new Store(
        part, branch.through(), through, across, store.inductance(), store.initial().orElse(0));
  }
}
