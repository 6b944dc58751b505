package org.hfg.language.resource;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.language.LocalDiagnostics;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;

/** Validates the text of a resource by translating it, which gives the messages of the command. */
public class HfgValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    ParsedModel model = ModelLoader.load(((HfgResource) resource).source(), SourceProvider.DISK);
    return LocalDiagnostics.of(model, model.translate(Map.of()).diagnostics()).stream()
        .map(each -> issue(each, resource))
        .toList();
  }

  private static Issue issue(Diagnostic diagnostic, Resource resource) {
    Span span = diagnostic.span();
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setSeverity(
        switch (diagnostic.severity()) {
          case ERROR -> Severity.ERROR;
          case WARNING -> Severity.WARNING;
          case NOTE -> Severity.INFO;
        });
    issue.setType(CheckType.FAST);
    issue.setCode(diagnostic.code());
    issue.setMessage(diagnostic.message());
    issue.setSyntaxError(diagnostic.code().equals("syntax"));
    issue.setData(diagnostic.replacement().stream().toArray(String[]::new));
    issue.setUriToProblem(resource.getURI());
    issue.setOffset(span.offset());
    issue.setLength(span.length());
    issue.setLineNumber(span.line());
    issue.setColumn(span.column());
    return issue;
  }
}
