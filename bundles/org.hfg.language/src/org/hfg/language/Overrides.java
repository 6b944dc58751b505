package org.hfg.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.language.syntax.Fragments;
import org.hfg.model.NameReference;
import org.hfg.transform.ParameterOverride;

/** Reads the values that a command line or a launch gives to parameters. */
final class Overrides {
  private Overrides() {}

  /** The overrides that can be read; each of the others adds one diagnostic. */
  static List<ParameterOverride> parse(Map<String, String> written, List<Diagnostic> diagnostics) {
    List<ParameterOverride> overrides = new ArrayList<>();
    new TreeMap<>(written)
        .forEach(
            (name, value) -> {
              Span span = ParameterOverride.CALL;
              try {
                overrides.add(new ParameterOverride(path(name), Fragments.expression(value), span));
              } catch (ModelException failure) {
                diagnostics.add(
                    Diagnostic.error(
                        "wrong-override",
                        span,
                        "The value "
                            + Words.quote(value)
                            + " for "
                            + Words.quote(name)
                            + " cannot be read. "
                            + failure.diagnostics().get(0).message()));
              }
            });
    return overrides;
  }

  /** A name that would need quotes in a model may be given without them. */
  private static List<String> path(String name) {
    try {
      if (Fragments.expression(name) instanceof NameReference reference) {
        return List.copyOf(reference.getSegments());
      }
      return List.of(name.strip());
    } catch (ModelException notAPath) {
      return List.of(name.strip());
    }
  }
}
