package org.hfg.transform.problem;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.source.Span;
import org.hfg.model.Element;
import org.hfg.model.Expression;
import org.hfg.model.HfgPackage;
import org.hfg.model.Member;
import org.hfg.model.NamedElement;
import org.hfg.model.query.Declarations;
import org.hfg.transform.ParameterOverride;
import org.hfg.transform.SourceLocator;

/** The way from an element of the model back to its text. */
public final class Trace {
  private final SourceLocator locator;
  private final Map<EObject, Span> overrides = new IdentityHashMap<>();

  public Trace(SourceLocator locator, List<ParameterOverride> given) {
    this.locator = locator;
    given.forEach(override -> overrides.put(override.value(), override.span()));
  }

  public Span of(EObject element) {
    return inOverride(element).orElseGet(() -> locator.span(element));
  }

  public Span of(EObject element, EStructuralFeature feature) {
    return inOverride(element).orElseGet(() -> locator.span(element, feature));
  }

  public Span of(EObject element, EStructuralFeature feature, int index) {
    return inOverride(element).orElseGet(() -> locator.span(element, feature, index));
  }

  public Span name(NamedElement element) {
    return locator.span(element, HfgPackage.Literals.NAMED_ELEMENT__NAME);
  }

  /** Whether an expression, or one that holds it, comes from outside the files. */
  public boolean isOverride(EObject element) {
    return inOverride(element).isPresent();
  }

  private Optional<Span> inOverride(EObject element) {
    for (EObject at = element; at instanceof Expression; at = at.eContainer()) {
      if (overrides.containsKey(at)) {
        return Optional.of(overrides.get(at));
      }
    }
    return Optional.empty();
  }

  /** The comment that documents an element, or else the line on which it is declared. */
  public static String documentation(Element element) {
    if (element.getDocumentation() != null) {
      return element.getDocumentation();
    }
    return element.eContainer() instanceof Member line && !Declarations.grouped(line).isEmpty()
        ? documentation(line)
        : "";
  }
}
