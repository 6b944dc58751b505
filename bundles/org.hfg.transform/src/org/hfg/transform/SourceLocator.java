package org.hfg.transform;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.source.Span;

/** Says where the elements of a model stand in their files. It must be safe for several threads. */
public interface SourceLocator {
  /** The whole of an element, without the comments before it. */
  Span span(EObject element);

  /** The value of a single-valued feature, such as a name; the whole element if it has none. */
  Span span(EObject element, EStructuralFeature feature);

  /** One value of a many-valued feature, such as a segment of a path. */
  Span span(EObject element, EStructuralFeature feature, int index);
}
