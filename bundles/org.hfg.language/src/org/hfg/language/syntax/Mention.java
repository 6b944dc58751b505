package org.hfg.language.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.source.Span;

/**
 * A token that gives a feature of an element its value: a declared name, a reference, a unit.
 *
 * @param index which of the feature's values it gives, counted from zero
 */
public record Mention(EObject owner, EStructuralFeature feature, int index, Span span) {
  /** The name that the token spells. */
  public String name() {
    return Literals.name(span.text());
  }

  /** The feature's value, which for a reference is the element that it is linked to. */
  public Object value() {
    Object value = owner.eGet(feature, false);
    return feature.isMany() ? ((List<?>) value).get(index) : value;
  }
}
