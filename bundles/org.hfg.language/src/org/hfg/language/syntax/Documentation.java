package org.hfg.language.syntax;

import org.eclipse.emf.ecore.EObject;
import org.hfg.model.Element;
import org.hfg.model.query.Declarations;

/** Gives elements the text of the documentation comments before them. */
public final class Documentation {
  private Documentation() {}

  /** The comment of a line also documents each element on it that has none of its own. */
  public static void attach(EObject parsed, String text) {
    if (text != null && parsed instanceof Element element) {
      element.setDocumentation(text);
      for (EObject grouped : Declarations.grouped(element)) {
        if (grouped instanceof Element each && each.getDocumentation() == null) {
          each.setDocumentation(text);
        }
      }
    }
  }
}
