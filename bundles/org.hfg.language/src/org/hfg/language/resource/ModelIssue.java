package org.hfg.language.resource;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.Issue;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;

/** A {@link Diagnostic} in Xtext's terms. */
public final class ModelIssue extends Issue.IssueImpl {
  private final Diagnostic diagnostic;

  /** Takes the address of the file in which the diagnostic lies. */
  public ModelIssue(Diagnostic diagnostic, URI file) {
    this.diagnostic = diagnostic;
    setSeverity(
        switch (diagnostic.severity()) {
          case ERROR -> Severity.ERROR;
          case WARNING -> Severity.WARNING;
          case NOTE -> Severity.INFO;
        });
    setType(CheckType.FAST);
    setCode(diagnostic.code());
    setMessage(diagnostic.message());
    setSyntaxError(diagnostic.code().equals("syntax"));
    setData(diagnostic.replacement().stream().toArray(String[]::new));
    setUriToProblem(file);
    Span span = diagnostic.span();
    SourceText source = span.source();
    int end = span.offset() + span.length();
    setOffset(span.offset());
    setLength(span.length());
    setLineNumber(span.line());
    setColumn(span.offset() - source.startOf(span.line()) + 1);
    setLineNumberEnd(source.lineAt(end));
    setColumnEnd(end - source.startOf(source.lineAt(end)) + 1);
  }

  /** The places that bear on the message, for which Xtext's issues have no field. */
  public List<Diagnostic.Note> notes() {
    return diagnostic.notes();
  }
}
