package org.hfg.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.GlobalTemplateVariables;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.eclipse.swt.graphics.Image;
import org.hfg.core.source.Span;
import org.hfg.language.ide.completion.Completion;
import org.hfg.language.ide.completion.Proposal;

/** Offers the proposals of {@link Completion}; a template's blanks are filled with Tab. */
public final class ContentAssist implements IContentAssistProcessor {
  private static final TemplateContextType BLANKS = new TemplateContextType("org.hfg.ui.templates");

  static {
    BLANKS.addResolver(new GlobalTemplateVariables.Cursor());
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument text = viewer.getDocument();
    return Completion.at(LiveModel.current(text), offset).stream()
        .map(
            proposal ->
                proposal.kind() == Proposal.Kind.TEMPLATE
                    ? template(proposal, text)
                    : new WordProposal(proposal, offset))
        .toArray(ICompletionProposal[]::new);
  }

  private static ICompletionProposal template(Proposal proposal, IDocument text) {
    Span span = proposal.edit().span();
    String pattern =
        proposal
            .edit()
            .text()
            .replace(
                "\n",
                TextUtilities.getDefaultLineDelimiter(text)
                    + Indentation.at(span.source().text(), span.offset()));
    Template template =
        new Template(proposal.label(), proposal.detail(), BLANKS.getId(), pattern, false);
    return new TemplateProposal(
        template,
        new DocumentTemplateContext(BLANKS, text, span.offset(), span.length()),
        new Region(span.offset(), span.length()),
        null) {
      @Override
      public Image getImage() {
        return Icons.of("template");
      }

      @Override
      public String getAdditionalProposalInfo() {
        return "<pre>" + ModelHover.escaped(proposal.documentation()) + "</pre>";
      }
    };
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'.'};
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
