package org.hfg.transform.physical;

import java.util.List;
import java.util.function.Function;
import org.hfg.core.net.Settings;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.transform.net.Origin;

/**
 * A part with its wiring and its values checked, before it has variables.
 *
 * @param law makes its law, given its first branch
 * @param ratio the weight of a transformer's second edge, and otherwise one
 */
record Device(
    Origin origin,
    String type,
    Shape shape,
    List<Edge> edges,
    double ratio,
    Function<Branch, DeviceLaw> law,
    Settings settings,
    String valueText) {
  /** The ways in which the edges of a device become capabilities. */
  enum Shape {
    /** One edge, of a transformation resource. */
    SOURCE,
    /** One or two edges of one capability. */
    PASSIVE,
    /** Two edges, each with its own capability. */
    GYRATOR,
    /** Any number of edges of one capability, whose flow is the only result of interest. */
    JUNCTION
  }

  static Device junction(Origin origin, String type, List<Edge> edges) {
    return new Device(
        origin,
        type,
        Shape.JUNCTION,
        edges,
        1,
        branch -> new DeviceLaw.Junction(),
        Settings.NONE,
        "");
  }
}
