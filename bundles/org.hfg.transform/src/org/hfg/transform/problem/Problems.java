package org.hfg.transform.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;

/** The messages of one translation. A mistake in a block is kept once, however often it is met. */
public final class Problems {
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<Key> seen = new HashSet<>();
  private int failures;

  private record Key(String code, Object cause) {}

  public void report(Diagnostic diagnostic) {
    report(Mistake.of(diagnostic));
  }

  public void report(Mistake mistake) {
    Optional<Diagnostic> diagnostic = mistake.diagnostic();
    if (diagnostic.map(Diagnostic::isError).orElse(true)) {
      failures++;
    }
    diagnostic.ifPresent(found -> keep(found, mistake.sharedCause()));
  }

  private void keep(Diagnostic diagnostic, Object cause) {
    Key place = new Key(diagnostic.code(), diagnostic.span());
    Key shared = new Key(diagnostic.code(), cause);
    if (!seen.contains(place) && seen.add(shared)) {
      seen.add(place);
      diagnostics.add(diagnostic);
    }
  }

  public void error(String code, Span span, String message) {
    report(Diagnostic.error(code, span, message));
  }

  public void warning(String code, Span span, String message) {
    report(Diagnostic.warning(code, span, message));
  }

  /** Does a piece of work, and says whether it met no mistake. */
  public boolean check(Runnable work) {
    int before = failures;
    try {
      work.run();
    } catch (Mistake mistake) {
      report(mistake);
    }
    return failures == before;
  }

  /** The result of a piece of work, or nothing if a mistake ended it. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Mistake mistake) {
      report(mistake);
      return Optional.empty();
    }
  }

  /** Whether nothing has been wrong so far. */
  public boolean isSound() {
    return failures == 0;
  }

  /** All messages, by file and then by place. */
  public List<Diagnostic> inOrder() {
    return diagnostics.stream()
        .sorted(
            Comparator.comparing((Diagnostic found) -> found.span().source().toString())
                .thenComparingInt(found -> found.span().offset()))
        .toList();
  }
}
