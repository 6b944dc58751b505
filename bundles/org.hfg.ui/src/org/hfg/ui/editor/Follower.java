package org.hfg.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;

/** A part of an editor that follows the {@link LiveModel} of whatever text its viewer shows. */
abstract class Follower implements IReconciler, ITextInputListener {
  private ITextViewer viewer;
  private IDocument text;
  private Runnable leave;

  /** Called on the display's thread with each snapshot that is true of the text. */
  abstract void show(Snapshot snapshot);

  /** Called when the viewer stops showing a text, which {@link #text} still gives. */
  abstract void clear();

  final ITextViewer viewer() {
    return viewer;
  }

  final long stamp() {
    return ((IDocumentExtension4) text).getModificationStamp();
  }

  final IDocument text() {
    return text;
  }

  @Override
  public void install(ITextViewer installed) {
    viewer = installed;
    viewer.addTextInputListener(this);
    inputDocumentChanged(null, viewer.getDocument());
  }

  @Override
  public void uninstall() {
    if (viewer != null) {
      viewer.removeTextInputListener(this);
      inputDocumentAboutToBeChanged(text, null);
    }
  }

  @Override
  public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
    if (text != null) {
      leave.run();
      clear();
      text = null;
    }
  }

  @Override
  public void inputDocumentChanged(IDocument old, IDocument next) {
    text = next;
    if (next != null) {
      leave = LiveModel.follow(next, this::show);
    }
  }

  @Override
  public IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
