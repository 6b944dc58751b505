package org.hfg.report.text;

import org.hfg.core.net.Capability;
import org.hfg.core.net.Resource;

/** The words by which the text and the JSON name the kinds of resource and of process. */
final class Terms {
  private Terms() {}

  static String of(Capability.Kind kind) {
    return switch (kind) {
      case TRANSFORMATION -> "transformation";
      case TRANSPORTATION -> "transportation";
      case PHYSICAL -> "physical";
    };
  }

  static String of(Resource.Kind kind) {
    return switch (kind) {
      case TRANSFORMATION_RESOURCE -> "transformation";
      case INDEPENDENT_BUFFER -> "buffer";
      case TRANSPORTATION_RESOURCE -> "transportation";
    };
  }
}
