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
import org.hfg.language.ide.completion.Completion;
import org.hfg.language.ide.completion.Proposal;

/** A proposed word, which stays in the list while what is typed still fits it. */
final class WordProposal
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
  private final Proposal proposal;
  private final int start;
  private final int afterCaret;

  WordProposal(Proposal proposal, int caret) {
    this.proposal = proposal;
    this.start = proposal.edit().span().offset();
    this.afterCaret = start + proposal.edit().span().length() - caret;
  }

  @Override
  public void apply(IDocument text) {
    replace(text, proposal.edit().span().length());
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int modifiers, int caret) {
    replace(viewer.getDocument(), caret - start + afterCaret);
  }

  private void replace(IDocument text, int length) {
    try {
      text.replace(start, length, proposal.edit().text());
    } catch (BadLocationException failure) {
      ModelFiles.log(failure);
    }
  }

  @Override
  public boolean validate(IDocument text, int caret, DocumentEvent event) {
    try {
      return caret >= start && Completion.fits(proposal.label(), text.get(start, caret - start));
    } catch (BadLocationException shortened) {
      return false;
    }
  }

  @Override
  public Point getSelection(IDocument text) {
    return new Point(start + proposal.edit().text().length(), 0);
  }

  @Override
  public String getDisplayString() {
    return proposal.label();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(proposal.label())
        .append("   " + proposal.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getAdditionalProposalInfo() {
    return proposal.documentation().isEmpty() ? null : ModelHover.escaped(proposal.documentation());
  }

  /** The default pop-up does not wrap its lines. */
  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return ModelHover.POP_UP;
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument text, int caret) {
    return proposal.edit().text();
  }

  @Override
  public int getPrefixCompletionStart(IDocument text, int caret) {
    return start;
  }

  /** The detail of a name starts with the noun for its element. */
  @Override
  public Image getImage() {
    return Icons.of(
        proposal.kind() == Proposal.Kind.NAME
            ? proposal.detail().split(" ")[0]
            : proposal.kind().name().toLowerCase(Locale.ROOT));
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
