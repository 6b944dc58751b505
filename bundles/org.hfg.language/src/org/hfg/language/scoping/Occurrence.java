package org.hfg.language.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Span;
import org.hfg.language.syntax.Literals;
import org.hfg.model.BaseUnit;
import org.hfg.model.NamedElement;
import org.hfg.model.Operand;

/**
 * One place where a name is written, with what it stands for.
 *
 * @param owner the element in whose text the name stands
 * @param target a {@link NamedElement}, or a {@link Capability} for its label
 */
public record Occurrence(Span span, EObject owner, EObject target) {
  public boolean isDeclaration() {
    return owner == target;
  }

  /** The name that is written. */
  public String name() {
    return Literals.name(span.text());
  }

  /** A key that is equal for the occurrences that name one thing. */
  public Object identity() {
    return identity(target);
  }

  private static Object identity(EObject element) {
    return element instanceof Operand || element instanceof BaseUnit
        ? List.of(element.eClass(), ((NamedElement) element).getName())
        : element;
  }

  /** Whether this names an element. Operands of one name are one, and so are units. */
  public boolean names(EObject element) {
    return identity().equals(identity(element));
  }
}
