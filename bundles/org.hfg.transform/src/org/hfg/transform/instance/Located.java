package org.hfg.transform.instance;

import org.hfg.model.NamedElement;

/** A declared element in one instance of the block, or in the system, that declares it. */
public record Located(Scope scope, NamedElement element) {
  /** Its dotted path. */
  public String name() {
    return scope.path(element.getName());
  }
}
