package org.hfg.design.edit;

import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.design.document.Written;
import org.hfg.design.text.Patch;
import org.hfg.language.scoping.Kinds;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Assignment;
import org.hfg.model.Comparison;
import org.hfg.model.DomainVariable;
import org.hfg.model.ElementType;
import org.hfg.model.HfgPackage;
import org.hfg.model.NameReference;
import org.hfg.model.NamedElement;
import org.hfg.model.Operand;
import org.hfg.model.OperandTerm;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.StateTerm;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Weighted;

/**
 * Editing a label in place: the text that is offered, and what a changed text does to the model.
 */
public final class DirectEdit {
  private static final Pattern STARTS_VALUE = Pattern.compile("[-+.(\\d]");

  private DirectEdit() {}

  /** The text that stands in the label when editing starts. */
  public static String offered(Written written) {
    EObject element = written.element();
    if (element instanceof OperandTerm || element instanceof StateTerm) {
      String weight = Arcs.weightText(written.model(), (Weighted) element);
      return weight.isEmpty() ? "1" : weight;
    } else if (element instanceof Assignment || element instanceof NameReference) {
      return Written.oneLine(written.span()).replaceFirst(";$", "");
    } else if (!(element instanceof NamedElement named)) {
      return Written.oneLine(written.statement().span()).replaceFirst(";$", "");
    } else {
      return Literals.writeName(named.getName()) + rest(written);
    }
  }

  private static String rest(Written written) {
    EObject element = written.element();
    if (element instanceof Operand || element instanceof DomainVariable) {
      Object unit = element.eGet(element.eClass().getEStructuralFeature("unit"));
      return unit == null ? "" : " [" + unit + "]";
    } else if (element instanceof Part || element instanceof Parameter) {
      return written.after("=").isEmpty() ? "" : " = " + written.after("=");
    }
    boolean defined =
        element instanceof TransformationProcess
            || element instanceof Comparison
            || element instanceof ElementType;
    return defined ? " : " + written.after(":") : "";
  }

  /** Applies a label's new text. What it leaves out of a name, a type or a value stays as it is. */
  public static void apply(Draft draft, EObject element, String typed) {
    if (element instanceof Weighted arc) {
      Arcs.weigh(draft, arc, typed);
    } else if (element instanceof Assignment setting) {
      setting(draft, setting, typed);
    } else if (element instanceof NameReference) {
      draft.change(
          patch -> patch.rewrite(patch.model().span(draft.find(element)), Typed.phrase(typed)));
    } else if (!(element instanceof NamedElement named)) {
      draft.change(
          patch ->
              patch.rewrite(patch.statement(draft.find(element)).span(), Typed.statement(typed)));
    } else if ((named instanceof Part || named instanceof Parameter)
        && STARTS_VALUE.matcher(typed.strip()).lookingAt()) {
      Values.value(draft, named, typed);
    } else {
      Typed.Named parts = Typed.named(typed);
      rest(draft, named, parts.rest());
      if (!parts.name().isEmpty() || parts.rest().isEmpty()) {
        Renaming.rename(draft, named, parts.name());
      }
    }
  }

  private static void setting(Draft draft, Assignment setting, String typed) {
    Typed.Named parts = Typed.named(typed);
    if (!parts.rest().startsWith("=")) {
      Values.value(draft, setting, typed);
      return;
    }
    Values.value(draft, setting, parts.rest().substring(1));
    if (!parts.name().isEmpty()) {
      Links.rewriteName(draft, setting, HfgPackage.Literals.ASSIGNMENT__NAME, parts.name());
    }
  }

  private static void rest(Draft draft, NamedElement element, String rest) {
    if (element instanceof Operand || element instanceof DomainVariable && !rest.isEmpty()) {
      Values.unit(draft, element, rest);
    } else if (rest.startsWith("=") && (element instanceof Part || element instanceof Parameter)) {
      Values.value(draft, element, rest.substring(1));
    } else if (rest.startsWith(":") && element instanceof Part) {
      Typed.Named type = Typed.named(rest.substring(1));
      Wiring.retype(draft, (Part) element, type.name());
      rest(draft, element, type.rest());
    } else if (rest.startsWith(":")
        && new Patch(draft.model()).statement(draft.find(element)).after(":").isPresent()) {
      Values.definition(draft, element, rest.substring(1));
    } else if (!rest.isEmpty()) {
      throw new Refusal(
          "This is not understood after the name of "
              + Kinds.withArticle(Kinds.noun(element))
              + ". Put a name in single quotes if it holds ':', '=' or '['.");
    }
  }
}
