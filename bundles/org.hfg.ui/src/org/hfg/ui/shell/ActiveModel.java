package org.hfg.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.hfg.ui.editor.Editors;
import org.hfg.ui.editor.LiveModel;
import org.hfg.ui.editor.ModelFiles;
import org.hfg.ui.editor.Snapshot;

/** Follows the model in a page's editors: the last one whose text was on top. */
public final class ActiveModel implements IPartListener2 {
  /** Hears of the model on the display's thread. */
  public interface Listener {
    /** Another model is on top, or none is open. */
    void switched(Optional<Path> model);

    /** The model on top was checked. */
    default void checked(Snapshot snapshot) {}
  }

  private final IWorkbenchPage page;
  private final Listener listener;
  private IWorkbenchPart editor;
  private IDocument text;
  private Runnable leave = () -> {};

  private ActiveModel(IWorkbenchPage page, Listener listener) {
    this.page = page;
    this.listener = listener;
  }

  /** Tells a listener of the model for as long as a control lives. */
  public static void follow(IWorkbenchPage page, Control owner, Listener listener) {
    ActiveModel active = new ActiveModel(page, listener);
    page.addPartListener(active);
    owner.addListener(
        SWT.Dispose,
        event -> {
          page.removePartListener(active);
          active.leave.run();
        });
    listener.switched(Optional.empty());
    active.consider(page.getActiveEditor());
  }

  private void consider(IWorkbenchPart part) {
    Editors.modelText(part).ifPresent(shown -> take(part, shown));
  }

  private void take(IWorkbenchPart part, IDocument shown) {
    editor = part;
    if (shown != text) {
      leave.run();
      text = shown;
      listener.switched(ModelFiles.pathOf(shown));
      leave = LiveModel.follow(shown, listener::checked);
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    consider(part.getPart(false));
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    consider(part.getPart(false));
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    consider(part.getPart(false));
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (editor != null && part.getPart(false) == editor) {
      leave.run();
      leave = () -> {};
      editor = null;
      text = null;
      listener.switched(Optional.empty());
      if (page.getActiveEditor() != part.getPart(false)) {
        consider(page.getActiveEditor());
      }
    }
  }
}
