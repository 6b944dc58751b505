package org.hfg.transform;

import java.util.List;
import java.util.Optional;
import org.hfg.model.Model;

/** Turns a linked model into its engineering system net, or says what is wrong with it. */
public final class Transformer {
  private Transformer() {}

  /** A pure function, which several threads may call on one model. */
  public static Translation translate(
      Model root, SourceLocator locator, List<ParameterOverride> overrides) {
    return new Translation(Optional.empty(), List.of(), List.of());
  }
}
