package org.hfg.analysis;

import java.util.Optional;
import java.util.function.Supplier;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;

/**
 * An analysis, or the reason why it does not apply to a model. Exactly one of the two is present.
 *
 * @param obstacle whole sentences, fit to stand in place of the analysis
 */
public record Attempt<T>(Optional<T> value, Optional<Diagnostic> obstacle) {
  /** Runs an analysis, and keeps the message if it refuses the model. */
  public static <T> Attempt<T> of(Supplier<T> analysis) {
    try {
      return new Attempt<>(Optional.of(analysis.get()), Optional.empty());
    } catch (ModelException refusal) {
      return new Attempt<>(Optional.empty(), Optional.of(refusal.diagnostics().get(0)));
    }
  }
}
