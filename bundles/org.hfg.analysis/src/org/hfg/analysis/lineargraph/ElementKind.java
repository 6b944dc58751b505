package org.hfg.analysis.lineargraph;

import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/** The kinds of element in a linear graph. */
public enum ElementKind {
  ACROSS_SOURCE("across source"),
  THROUGH_SOURCE("through source"),
  /** A dissipator or a law that holds its across variable at zero. */
  SHORT("short"),
  /** A dissipator or a law that holds its through variable at zero. */
  GAP("gap"),
  A_TYPE("A-type store"),
  T_TYPE("T-type store"),
  /** A dissipator, or any law that ties its two variables together. */
  D_TYPE("D-type element"),
  TRANSFORMER("transformer"),
  GYRATOR("gyrator"),
  /** A junction of a bond graph whose bonds share their through variable. */
  JUNCTION("junction");

  private final String phrase;

  ElementKind(String phrase) {
    this.phrase = phrase;
  }

  /** What a part is, by its law. */
  public static ElementKind of(Part part) {
    DeviceLaw law = part.law();
    if (law instanceof DeviceLaw.AcrossStore) {
      return A_TYPE;
    } else if (law instanceof DeviceLaw.ThroughStore) {
      return T_TYPE;
    } else if (law instanceof DeviceLaw.Transformer) {
      return TRANSFORMER;
    } else if (law instanceof DeviceLaw.Gyrator) {
      return GYRATOR;
    } else if (law instanceof DeviceLaw.Junction) {
      return JUNCTION;
    }
    return StaticLaw.of(part).map(ElementKind::of).orElse(D_TYPE);
  }

  private static ElementKind of(StaticLaw law) {
    if (law.through() == 0) {
      return law.driven() ? ACROSS_SOURCE : SHORT;
    } else if (law.across() == 0) {
      return law.driven() ? THROUGH_SOURCE : GAP;
    }
    return D_TYPE;
  }

  /** Its name for a reader, such as {@code A-type store}. */
  public String phrase() {
    return phrase;
  }

  /** Whether it only passes power on, between two or more branches. */
  public boolean isCoupling() {
    return this == TRANSFORMER || this == GYRATOR || this == JUNCTION;
  }

  public boolean isSource() {
    return this == ACROSS_SOURCE || this == THROUGH_SOURCE;
  }

  public boolean isStore() {
    return this == A_TYPE || this == T_TYPE;
  }
}
