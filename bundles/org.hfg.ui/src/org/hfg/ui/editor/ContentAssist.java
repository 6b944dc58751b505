package org.hfg.ui.editor;

import java.util.List;
import java.util.stream.StreamSupport;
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
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.TextRegion;
import org.hfg.core.source.Span;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.HfgIdeSetup;

/** Offers the proposals of the language; a template's blanks are filled with Tab. */
public final class ContentAssist implements IContentAssistProcessor {
  private static final TemplateContextType BLANKS = new TemplateContextType("org.hfg.ui.templates");

  static {
    BLANKS.addResolver(new GlobalTemplateVariables.Cursor());
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument text = viewer.getDocument();
    Document document = LiveModel.current(text);
    ContentAssistContext[] contexts =
        HfgIdeSetup.service(ContentAssistContextFactory.class)
            .create(document.source().text(), new TextRegion(offset, 0), offset, document);
    IdeContentProposalAcceptor proposals = HfgIdeSetup.service(IdeContentProposalAcceptor.class);
    proposals.setCancelIndicator(CancelIndicator.NullImpl);
    HfgIdeSetup.service(IdeContentProposalProvider.class)
        .createProposals(List.of(contexts), proposals);
    return StreamSupport.stream(proposals.getEntries().spliterator(), false)
        .map(
            proposal ->
                proposal.getKind().equals(ContentAssistEntry.KIND_SNIPPET)
                    ? template(
                        proposal, text, WordProposal.replaced(proposal, document.source(), offset))
                    : new WordProposal(proposal, document.source(), offset))
        .toArray(ICompletionProposal[]::new);
  }

  private static ICompletionProposal template(
      ContentAssistEntry proposal, IDocument text, Span span) {
    String pattern =
        proposal
            .getProposal()
            .replace(
                "\n",
                TextUtilities.getDefaultLineDelimiter(text)
                    + Indentation.at(span.source().text(), span.offset()));
    Template template =
        new Template(
            proposal.getLabel(), proposal.getDescription(), BLANKS.getId(), pattern, false);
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
        return "<pre>" + ModelHover.escaped(proposal.getDocumentation()) + "</pre>";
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
