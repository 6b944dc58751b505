package org.hfg.core.physics;

import java.util.List;
import org.hfg.core.net.Resource;
import org.hfg.core.source.Span;

/**
 * A physical part: a resource whose capabilities obey a device law. Bounds and costs on its through
 * variable are the settings of its first branch's capability.
 *
 * @param type the name of its type in the library, such as {@code Resistor}
 * @param valueText its value as a reader would like it, such as {@code 10 uF}; empty if it has none
 */
public record Part(
    Resource resource, String type, DeviceLaw law, List<Branch> branches, String valueText) {
  public String name() {
    return resource.name();
  }

  public Span span() {
    return resource.span();
  }

  /** The first branch, which for most parts is the only one. */
  public Branch branch() {
    return branches.get(0);
  }
}
