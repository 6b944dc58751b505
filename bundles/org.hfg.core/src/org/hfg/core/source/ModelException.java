package org.hfg.core.source;

import java.util.List;
import java.util.stream.Collectors;

/** Ends a piece of work with messages for the user, who never sees a stack trace of it. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why the work ended. */
  public enum Kind {
    /** The input is wrong, or past a limit. */
    WRONG_INPUT,
    /** The call gives a value to an unknown parameter, or a value that does not suit one. */
    WRONG_CALL,
    /** The input is well formed, but infeasible, unbounded, unstable or out of time. */
    NO_SOLUTION
  }

  private final Kind kind;
  private final transient List<Diagnostic> diagnostics;

  public ModelException(Kind kind, List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.kind = kind;
    this.diagnostics = List.copyOf(diagnostics);
  }

  public static ModelException wrongInput(Diagnostic diagnostic) {
    return new ModelException(Kind.WRONG_INPUT, List.of(diagnostic));
  }

  public static ModelException wrongInput(String code, Span span, String message) {
    return wrongInput(Diagnostic.error(code, span, message));
  }

  public static ModelException noSolution(Diagnostic diagnostic) {
    return new ModelException(Kind.NO_SOLUTION, List.of(diagnostic));
  }

  public Kind kind() {
    return kind;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
