package org.hfg.ui.editor;

import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.ReplaceRegion;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.ide.completion.Completion;

/** A proposed word, which stays in the list while what is typed still fits it. */
final class WordProposal
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
  private final ContentAssistEntry proposal;
  private final int start;
  private final int replacedLength;
  private final int afterCaret;

  WordProposal(ContentAssistEntry proposal, SourceText source, int caret) {
    Span word = replaced(proposal, source, caret);
    this.proposal = proposal;
    this.start = word.offset();
    this.replacedLength = word.length();
    this.afterCaret = start + replacedLength - caret;
  }

  /** The prefix of a proposal, with the rest of the word after the caret. */
  static Span replaced(ContentAssistEntry proposal, SourceText source, int caret) {
    int before = proposal.getPrefix().length();
    int after = proposal.getTextReplacements().stream().mapToInt(ReplaceRegion::getLength).sum();
    return source.span(caret - before, before + after);
  }

  @Override
  public void apply(IDocument text) {
    replace(text, replacedLength);
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int modifiers, int caret) {
    replace(viewer.getDocument(), caret - start + afterCaret);
  }

  private void replace(IDocument text, int length) {
    try {
      text.replace(start, length, proposal.getProposal());
    } catch (BadLocationException failure) {
      ModelFiles.log(failure);
    }
  }

  @Override
  public boolean validate(IDocument text, int caret, DocumentEvent event) {
    try {
      return caret >= start && Completion.fits(proposal.getLabel(), text.get(start, caret - start));
    } catch (BadLocationException shortened) {
      return false;
    }
  }

  @Override
  public Point getSelection(IDocument text) {
    return new Point(start + proposal.getProposal().length(), 0);
  }

  @Override
  public String getDisplayString() {
    return proposal.getLabel();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(proposal.getLabel())
        .append("   " + proposal.getDescription(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getAdditionalProposalInfo() {
    return proposal.getDocumentation().isEmpty()
        ? null
        : ModelHover.escaped(proposal.getDocumentation());
  }

  /** The default pop-up does not wrap its lines. */
  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return ModelHover.POP_UP;
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument text, int caret) {
    return proposal.getProposal();
  }

  @Override
  public int getPrefixCompletionStart(IDocument text, int caret) {
    return start;
  }

  /** The detail of a name starts with the noun for its element. */
  @Override
  public Image getImage() {
    return Icons.of(
        proposal.getKind().equals(ContentAssistEntry.KIND_VARIABLE)
            ? proposal.getDescription().split(" ")[0]
            : proposal.getKind().toLowerCase(Locale.ROOT));
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
