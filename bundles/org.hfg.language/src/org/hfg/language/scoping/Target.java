package org.hfg.language.scoping;

import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.model.BondEnd;
import org.hfg.model.Controller;
import org.hfg.model.Domain;
import org.hfg.model.ElementType;
import org.hfg.model.NamedElement;
import org.hfg.model.Operand;
import org.hfg.model.Part;
import org.hfg.model.PartType;
import org.hfg.model.Point;
import org.hfg.model.Port;
import org.hfg.model.Resource;
import org.hfg.model.State;
import org.hfg.model.Terminal;
import org.hfg.model.TransformationProcess;

/** What each reference of the language may name. */
public enum Target {
  OPERAND(Space.OPERAND, "operand", Operand.class::isInstance),
  PROCESS(Space.PROCESS, "process", TransformationProcess.class::isInstance),
  STATE(Space.STATE, "state", State.class::isInstance),
  DOMAIN(Space.DOMAIN, "domain", Domain.class::isInstance),
  TYPE(Space.TYPE, "part type or block", PartType.class::isInstance),
  POINT(Space.STRUCTURE, "point", element -> element instanceof Point || element instanceof Port),
  PORT(Space.STRUCTURE, "port", Port.class::isInstance),
  TERMINAL(Space.STRUCTURE, "point or buffer", Terminal.class::isInstance),
  BUFFER(Space.STRUCTURE, "machine or buffer", Terminal.class::isInstance),
  BOND_END(Space.STRUCTURE, "junction or part", BondEnd.class::isInstance),
  INSTANCE(
      Space.STRUCTURE,
      "block instance",
      element -> element instanceof Part part && !isElement(part.getType())),
  CONTROLLED(
      Space.STRUCTURE,
      "resource or part",
      element -> element instanceof Resource || element instanceof Part),
  CONTROLLER(Space.CONTROLLER, "controller", Controller.class::isInstance);

  private final Space space;
  private final String noun;
  private final Predicate<NamedElement> fits;

  Target(Space space, String noun, Predicate<NamedElement> fits) {
    this.space = space;
    this.noun = noun;
    this.fits = fits;
  }

  /** A type that failed to link may have been meant as a block. */
  private static boolean isElement(PartType type) {
    return type instanceof ElementType && !type.eIsProxy();
  }

  /** The target of a reference of an element, whose container tells what a path leads to. */
  static Target of(EObject element, EReference reference) {
    return of(reference, element.eContainingFeature());
  }

  /** The target of a reference of an element that lies in the given feature of its container. */
  public static Target of(EReference reference, EStructuralFeature holder) {
    return switch (reference.getName()) {
      case "operand" -> OPERAND;
      case "process" -> PROCESS;
      case "state" -> STATE;
      case "domain" -> DOMAIN;
      case "type" -> TYPE;
      case "from", "to" -> POINT;
      case "port" -> PORT;
      case "terminal" -> TERMINAL;
      case "ends" -> BOND_END;
      case "instances" -> INSTANCE;
      default ->
          switch (holder.getName()) {
            case "controlled" -> CONTROLLED;
            case "peers" -> CONTROLLER;
            default -> BUFFER;
          };
    };
  }

  public Space space() {
    return space;
  }

  String noun() {
    return noun;
  }

  public boolean accepts(NamedElement element) {
    return fits.test(element);
  }
}
