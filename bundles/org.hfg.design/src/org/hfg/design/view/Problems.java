package org.hfg.design.view;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.design.document.Written;
import org.hfg.model.Model;
import org.hfg.model.Namespace;
import org.hfg.model.query.Declarations;

/** Shares the diagnostics of a model out among the elements of its diagrams. */
public final class Problems {
  private static final int MOST_MESSAGES = 5;

  private Problems() {}

  /**
   * The diagnostics in the text of an element. A file, a block or a system also has those of the
   * files that are imported, since nothing else in its diagram stands for them.
   */
  public static List<Diagnostic> of(Written written) {
    return written.snapshot().diagnostics().stream()
        .filter(each -> concerns(written, each.span()))
        .toList();
  }

  /** The first few messages, one to a line. */
  public static String messages(List<Diagnostic> diagnostics) {
    String more =
        diagnostics.size() > MOST_MESSAGES
            ? "\nThere are " + Words.count(diagnostics.size(), "problem") + " in all."
            : "";
    return diagnostics.stream()
            .limit(MOST_MESSAGES)
            .map(Diagnostic::message)
            .collect(Collectors.joining("\n"))
        + more;
  }

  private static boolean concerns(Written written, Span problem) {
    EObject element = written.element();
    Span span = written.span();
    if (problem.source() != span.source()) {
      return element instanceof Namespace;
    }
    List<? extends EObject> line = Declarations.grouped(element.eContainer());
    boolean shared =
        line.contains(element)
            && contains(written.statement().span(), problem)
            && line.stream().noneMatch(each -> contains(written.model().span(each), problem));
    return element instanceof Model || shared || contains(span, problem);
  }

  private static boolean contains(Span outer, Span inner) {
    return outer.source() == inner.source()
        && outer.offset() <= inner.offset()
        && inner.offset() < outer.offset() + outer.length();
  }
}
