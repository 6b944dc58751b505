package org.hfg.exchange.toolbox;

import java.util.List;
import org.hfg.model.Buffer;
import org.hfg.model.Capability;

/**
 * A capability, with the element that it comes from.
 *
 * @param process the name of its process in the imported model
 * @param path its name in the imported model, beginning with that of its resource
 */
record Deed(
    Entry entry,
    Recipe recipe,
    Buffer origin,
    Buffer destination,
    Capability capability,
    String process,
    List<String> path) {
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return entry.span().offset();
  }
}
