package org.hfg.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.presentation.PresentationReconciler;

/** Puts a {@link Painter} to work in an editor. */
public final class Colouring extends PresentationReconciler {
  private final Painter painter = new Painter();

  public Colouring() {
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer viewer) {
    painter.install(viewer);
    super.install(viewer);
  }

  @Override
  public void uninstall() {
    painter.uninstall();
    super.uninstall();
  }
}
