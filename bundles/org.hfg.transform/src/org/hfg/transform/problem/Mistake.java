package org.hfg.transform.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;

/** Ends the reading of one element, so that the others can still be read. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;
  private final transient Object cause;

  private Mistake(Diagnostic diagnostic, Object cause) {
    super(null, null, false, false);
    this.diagnostic = diagnostic;
    this.cause = cause;
  }

  public static Mistake of(Diagnostic diagnostic) {
    return new Mistake(diagnostic, diagnostic.span());
  }

  public static Mistake at(String code, Span span, String message) {
    return of(Diagnostic.error(code, span, message));
  }

  /** The result of a mistake that already has its message. */
  public static Mistake followOn() {
    return new Mistake(null, null);
  }

  /**
   * A name that is not among the candidates: the nearest is suggested, or else the hint is given.
   */
  public static Mistake unknown(
      String code, Span span, String message, Optional<String> nearest, String hint) {
    return nearest
        .map(
            name ->
                of(
                    Diagnostic.error(
                            code, span, message + " Did you mean " + Words.quote(name) + "?")
                        .withReplacement(asWritten(name))))
        .orElseGet(() -> at(code, span, (message + " " + hint).strip()));
  }

  private static String asWritten(String path) {
    return Arrays.stream(path.split("\\.", -1))
        .map(
            name ->
                name.matches("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*")
                    ? name
                    : "'" + name.replaceAll("['\\\\]", "\\\\$0") + "'")
        .collect(Collectors.joining("."));
  }

  /** The target of a reference, whose failure the linker has already reported. */
  public static <T extends EObject> T linked(T target) {
    if (target == null || target.eIsProxy()) {
      throw followOn();
    }
    return target;
  }

  /** This mistake, reported only once for all the places that share its cause. */
  public Mistake causedBy(Object shared) {
    return new Mistake(diagnostic, shared);
  }

  Optional<Diagnostic> diagnostic() {
    return Optional.ofNullable(diagnostic);
  }

  Object sharedCause() {
    return cause;
  }
}
