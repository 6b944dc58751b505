package org.hfg.language.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Span;
import org.hfg.language.scoping.Kinds;
import org.hfg.model.Bond;
import org.hfg.model.Capability;
import org.hfg.model.Import;
import org.hfg.model.Member;
import org.hfg.model.NamedElement;
import org.hfg.model.Store;

/**
 * One entry of a file's outline.
 *
 * @param kind a noun such as {@code machine}
 * @param span all of its text
 * @param nameSpan the part of that to select
 */
public record Symbol(
    String name, String kind, String detail, Span span, Span nameSpan, List<Symbol> children) {
  /** The outline of a file, in the order of the text. */
  public static List<Symbol> outline(Document document) {
    return inside(document.model().root(), document);
  }

  private static List<Symbol> inside(EObject parent, Document document) {
    List<Symbol> symbols = new ArrayList<>();
    for (EObject child : parent.eContents()) {
      if (child instanceof NamedElement named && named.getName() != null) {
        symbols.add(of(child, named.getName(), Signatures.detail(child), document));
      } else if (child instanceof Capability
          || child instanceof Store
          || child instanceof Bond
          || child instanceof Import) {
        symbols.add(of(child, Signatures.of(child), "", document));
      } else if (child instanceof Member) {
        // A line of points, or the net in an operand's body, is no entry itself.
        symbols.addAll(inside(child, document));
      }
    }
    symbols.sort(Comparator.comparingInt(symbol -> symbol.span.offset()));
    return symbols;
  }

  private static Symbol of(EObject element, String name, String detail, Document document) {
    return new Symbol(
        name,
        Kinds.noun(element),
        detail,
        document.map().span(element),
        document.declaration(element),
        inside(element, document));
  }
}
