package org.hfg.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.hfg.core.source.Span;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Edit;
import org.hfg.language.ide.QuickFixes;

/** Offers the quick fixes of the caret's line, but for those that a marker at the caret offers. */
public final class LineQuickFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument text = context.getSourceViewer().getDocument();
    boolean marked = ModelFiles.fileOf(text).isPresent();
    Document document = LiveModel.current(text);
    return document.diagnostics().stream()
        .filter(
            diagnostic -> diagnostic.span().line() == document.source().lineAt(context.getOffset()))
        .filter(
            diagnostic ->
                !marked || !touches(ProblemMarkers.visible(diagnostic.span()), context.getOffset()))
        .flatMap(diagnostic -> QuickFixes.of(document, diagnostic).stream())
        .map(LineQuickFixes::proposal)
        .toArray(ICompletionProposal[]::new);
  }

  private static boolean touches(Span span, int offset) {
    return span.offset() <= offset && offset <= span.offset() + span.length();
  }

  private static ICompletionProposal proposal(QuickFixes.Fix fix) {
    Edit edit = fix.edit();
    return new CompletionProposal(
        edit.text(),
        edit.span().offset(),
        edit.span().length(),
        edit.text().length(),
        null,
        fix.title(),
        null,
        null);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
