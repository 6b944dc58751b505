package org.hfg.language.scoping;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.hfg.model.HfgPackage;
import org.hfg.model.Point;

/** The words by which messages and editors call each kind of element. */
public final class Kinds {
  private Kinds() {}

  /** A noun such as {@code machine}. */
  public static String noun(EObject element) {
    return switch (element.eClass().getClassifierID()) {
      case HfgPackage.POINT -> ((Point) element).getDeclaration().isGround() ? "ground" : "point";
      case HfgPackage.TRANSFORMATION_RESOURCE -> "machine";
      case HfgPackage.INDEPENDENT_BUFFER -> "buffer";
      case HfgPackage.TRANSPORTATION_RESOURCE -> "transporter";
      case HfgPackage.TRANSFORMATION_PROCESS -> "process";
      case HfgPackage.ENGINEERING_SYSTEM -> "system";
      case HfgPackage.ELEMENT_TYPE -> "part type";
      case HfgPackage.BASE_UNIT -> "unit";
      case HfgPackage.OPERAND_NET -> "net";
      case HfgPackage.DOMAIN_VARIABLE -> "variable";
      case HfgPackage.ASSIGNMENT -> "setting";
      default -> element.eClass().getName().toLowerCase(Locale.ROOT);
    };
  }

  /** A noun after {@code a} or {@code an}. */
  public static String withArticle(String noun) {
    return ("aeio".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }
}
