package org.hfg.transform.physical;

import org.hfg.core.net.Settings;
import org.hfg.transform.net.Origin;

/** A point, a ground or a place that a bond graph needs, before it becomes a place of the net. */
record Node(int index, Origin origin, PhysicalDomain domain, boolean isGround, Settings settings) {}
