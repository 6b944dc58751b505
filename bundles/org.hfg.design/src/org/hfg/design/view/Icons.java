package org.hfg.design.view;

import org.eclipse.emf.ecore.EObject;
import org.hfg.model.Capability;
import org.hfg.model.ElementType;
import org.hfg.model.HfgPackage;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.VariableRole;

/** Names the file in the bundle's {@code icons} folder that stands for an element. */
public final class Icons {
  private Icons() {}

  /** The file's name without its extension. */
  public static String of(EObject element) {
    if (element instanceof Part part) {
      return part.getType() == null ? "part" : of(part.getType());
    } else if (element instanceof ElementType type) {
      return of(type);
    } else if (element instanceof Point point) {
      return point.getDeclaration() != null && point.getDeclaration().isGround()
          ? "ground"
          : "point";
    } else if (element instanceof Capability capability) {
      return capability.getTransportation() == null ? "process" : "flow";
    }
    return switch (element.eClass().getClassifierID()) {
      case HfgPackage.MODEL, HfgPackage.IMPORT -> "file";
      case HfgPackage.ENGINEERING_SYSTEM -> "system";
      case HfgPackage.BLOCK -> "block";
      case HfgPackage.PORT -> "port";
      case HfgPackage.JUNCTION -> "junction";
      case HfgPackage.PARAMETER -> "parameter";
      case HfgPackage.BASE_UNIT -> "unit";
      case HfgPackage.DOMAIN, HfgPackage.DOMAIN_VARIABLE -> "domain";
      case HfgPackage.OPERAND -> "operand";
      case HfgPackage.TRANSFORMATION_PROCESS -> "process";
      case HfgPackage.TRANSFORMATION_RESOURCE -> "machine";
      case HfgPackage.INDEPENDENT_BUFFER, HfgPackage.STORE -> "buffer";
      case HfgPackage.TRANSPORTATION_RESOURCE -> "transporter";
      case HfgPackage.CONTROLLER -> "controller";
      case HfgPackage.OPERAND_NET -> "net";
      case HfgPackage.STATE -> "state";
      case HfgPackage.TRANSITION -> "transition";
      case HfgPackage.SIMULATION -> "simulation";
      case HfgPackage.OPTIMIZATION -> "optimization";
      case HfgPackage.CONSTRAINT, HfgPackage.REQUIREMENT -> "constraint";
      case HfgPackage.LAW -> "law";
      case HfgPackage.ASSIGNMENT, HfgPackage.VARIATION, HfgPackage.NAME_REFERENCE -> "setting";
      default -> "wire";
    };
  }

  private static String of(ElementType type) {
    boolean mechanical =
        type.getDomain() != null && type.getDomain().getEffort() == VariableRole.THROUGH;
    return switch (type.getKind()) {
      case ACROSS_SOURCE -> "across-source";
      case THROUGH_SOURCE -> "through-source";
      case RESISTANCE -> "resistor";
      case CONDUCTANCE -> "damper";
      case CAPACITANCE -> mechanical ? "mass" : "capacitor";
      case INDUCTANCE -> "inductor";
      case STIFFNESS -> "spring";
      case TRANSFORMER, TF -> "transformer";
      case GYRATOR, GY -> "gyrator";
      case LAW -> "law";
    };
  }
}
