package org.hfg.transform.net;

import java.util.Optional;
import org.hfg.core.source.Span;
import org.hfg.transform.instance.Located;
import org.hfg.transform.problem.Trace;

/** What a resource comes from: a declaration, or a bond that implies it. */
public record Origin(String name, Optional<Located> declaration, String documentation, Span span) {
  public static Origin of(Located declared, Trace trace) {
    return new Origin(
        declared.name(),
        Optional.of(declared),
        Trace.documentation(declared.element()),
        trace.name(declared.element()));
  }

  public static Origin implied(String name, Span span) {
    return new Origin(name, Optional.empty(), "", span);
  }

  public boolean isImplied() {
    return declaration.isEmpty();
  }
}
