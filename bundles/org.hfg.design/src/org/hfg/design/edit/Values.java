package org.hfg.design.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.source.Span;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.design.document.Written;
import org.hfg.design.text.Statement;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.Tokens;
import org.hfg.model.Assignment;
import org.hfg.model.Configurable;
import org.hfg.model.NamedElement;
import org.hfg.model.Operand;
import org.hfg.model.Part;
import org.hfg.model.Point;
import org.hfg.model.query.Declarations;

/** Edits values, units, settings and documentation. An empty text removes what may be left out. */
public final class Values {
  private Values() {}

  /** Sets the value of a part, a parameter or a setting. */
  public static void value(Draft draft, EObject element, String typed) {
    draft.change(
        patch -> {
          Statement statement = patch.statement(draft.find(element));
          Optional<Span> old = statement.after("=");
          if (element instanceof Part && typed.isBlank()) {
            old.ifPresent(
                value ->
                    patch.erase(
                        statement.span(
                            statement.find("=", statement.first()), statement.headEnd() - 1)));
          } else if (old.isPresent()) {
            patch.rewrite(old.get(), Typed.value(typed));
          } else {
            patch.append(statement.head(), " = " + Typed.value(typed));
          }
        });
  }

  /** Sets the unit of an operand or of a domain's variable, given with or without brackets. */
  public static void unit(Draft draft, EObject element, String typed) {
    String bare = typed.strip().replaceAll("^\\[|]$", "").strip();
    String unit = bare.isEmpty() ? "" : Typed.phrase("[" + bare + "]");
    if (bare.contains("]")) {
      throw new Refusal("Expected one unit, such as [kg].");
    }
    NamedElement written = (NamedElement) draft.find(element);
    EStructuralFeature feature = written.eClass().getEStructuralFeature("unit");
    draft.change(
        patch -> {
          Span old = patch.model().span(written, feature);
          if (!written.eIsSet(feature)) {
            patch.append(patch.model().nameSpan(written), unit.isEmpty() ? "" : " " + unit);
          } else if (unit.isEmpty()) {
            patch.erase(old);
          } else {
            patch.replace(old, unit);
          }
        });
  }

  /** Adds, changes or removes a setting. A point that shares its line gets one of its own first. */
  public static void setting(Draft draft, EObject element, String name, String typed) {
    isolate(draft, element);
    Configurable owner = configurable(draft.find(element));
    Optional<Assignment> old =
        owner.getSettings().stream().filter(each -> each.getName().equals(name)).findFirst();
    if (typed.isBlank()) {
      old.ifPresent(setting -> Deletion.delete(draft, setting));
    } else if (old.isPresent()) {
      value(draft, old.get(), typed);
    } else {
      draft.change(
          patch -> patch.add(owner, Literals.writeName(name) + " = " + Typed.value(typed) + ";"));
    }
  }

  /** Sets a setting that is typed as {@code name = value}. */
  public static void setting(Draft draft, EObject element, String typed) {
    Typed.Named setting = Typed.named(typed);
    if (setting.name().isEmpty() || !setting.rest().startsWith("=")) {
      throw new Refusal("Expected a setting and its value, as in 'max = 10 [kg/h]'.");
    }
    setting(draft, element, setting.name(), setting.rest().substring(1));
  }

  /** What holds the settings of an element: its line for a point, and else the element itself. */
  public static Configurable configurable(EObject element) {
    return element instanceof Point point ? point.getDeclaration() : (Configurable) element;
  }

  public static void documentation(Draft draft, EObject element, String text) {
    isolate(draft, element);
    draft.change(patch -> patch.document(patch.statement(draft.find(element)), text));
  }

  /** Replaces what follows the colon of a declaration: a domain, a type, the sides of a process. */
  public static void definition(Draft draft, EObject element, String typed) {
    String text = Typed.phrase(typed);
    isolate(draft, element);
    draft.change(
        patch ->
            patch.rewrite(patch.statement(draft.find(element)).after(":").orElseThrow(), text));
  }

  /**
   * Moves a point, a port, a junction or an operand off a shared line, onto a copy of that line.
   */
  private static void isolate(Draft draft, EObject shown) {
    EObject element = draft.find(shown);
    List<? extends EObject> line = Declarations.grouped(element.eContainer());
    if (line.size() < 2 || !line.contains(element)) {
      return;
    }
    draft.change(
        patch -> {
          Statement statement = patch.statement(element);
          Span own = patch.model().span(element);
          if (element instanceof Operand operand && operand.getNet() != null) {
            Tokens tokens = statement.tokens();
            patch.breakLine(statement, tokens.span(tokens.indexAt(own.offset() + 1) - 1), ";");
            return;
          }
          String shared =
              element instanceof Operand
                  ? ";"
                  : " "
                      + Written.oneLine(
                          statement.span(statement.find(":", statement.first()), statement.last()));
          patch.removeItems(line.stream().map(patch.model()::span).toList(), own::equals);
          patch.addAfter(statement, statement.keyword() + " " + own.text() + shared);
        });
  }
}
