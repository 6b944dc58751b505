package org.hfg.language.syntax;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;

/** Fills the features of elements in the order of the text. */
public final class Features {
  private Features() {}

  /** Sets a single feature, or appends to a list without searching it for the value. */
  @SuppressWarnings("unchecked")
  public static void put(EObject element, EStructuralFeature feature, Object value) {
    if (feature.isMany()) {
      ((InternalEList<Object>) element.eGet(feature)).addUnique(value);
    } else {
      element.eSet(feature, value);
    }
  }
}
