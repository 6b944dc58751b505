package org.hfg.language.scoping;

import org.hfg.model.HfgPackage;
import org.hfg.model.NamedElement;

/** The namespaces: two elements of a block or a system may share a name if these differ. */
public enum Space {
  OPERAND(Reach.SYSTEM),
  PROCESS(Reach.SYSTEM),
  UNIT(Reach.SYSTEM),
  PARAMETER(Reach.FILE),
  DOMAIN(Reach.FILE),
  /** Blocks and types of element. */
  TYPE(Reach.FILE),
  /** Points, ports, junctions, parts and resources. */
  STRUCTURE(Reach.OWNER),
  CONTROLLER(Reach.OWNER),
  CONSTRAINT(Reach.OWNER),
  NET(Reach.OWNER),
  STUDY(Reach.OWNER),
  STATE(Reach.OWNER),
  TRANSITION(Reach.OWNER),
  REQUIREMENT(Reach.OWNER),
  VARIABLE(Reach.OWNER),
  SYSTEM(Reach.OWNER);

  /** How far from its use a name is looked for. */
  enum Reach {
    /** In the block, system, net, study or domain alone. */
    OWNER,
    /** Then in the file, its imports and the library. */
    FILE,
    /** As far as that, with the file's system before the library. */
    SYSTEM
  }

  private final Reach reach;

  Space(Reach reach) {
    this.reach = reach;
  }

  Reach reach() {
    return reach;
  }

  public static Space of(NamedElement element) {
    return switch (element.eClass().getClassifierID()) {
      case HfgPackage.OPERAND -> OPERAND;
      case HfgPackage.TRANSFORMATION_PROCESS -> PROCESS;
      case HfgPackage.BASE_UNIT -> UNIT;
      case HfgPackage.PARAMETER -> PARAMETER;
      case HfgPackage.DOMAIN -> DOMAIN;
      case HfgPackage.BLOCK, HfgPackage.ELEMENT_TYPE -> TYPE;
      case HfgPackage.CONTROLLER -> CONTROLLER;
      case HfgPackage.CONSTRAINT -> CONSTRAINT;
      case HfgPackage.OPERAND_NET -> NET;
      case HfgPackage.SIMULATION, HfgPackage.OPTIMIZATION -> STUDY;
      case HfgPackage.STATE -> STATE;
      case HfgPackage.TRANSITION -> TRANSITION;
      case HfgPackage.REQUIREMENT -> REQUIREMENT;
      case HfgPackage.DOMAIN_VARIABLE -> VARIABLE;
      case HfgPackage.ENGINEERING_SYSTEM -> SYSTEM;
      default -> STRUCTURE;
    };
  }
}
