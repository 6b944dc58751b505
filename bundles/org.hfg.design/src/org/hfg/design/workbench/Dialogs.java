package org.hfg.design.workbench;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.hfg.design.Prompts;

/** Asks and tells in the dialogs of the workbench. */
public final class Dialogs implements Prompts {
  private static final String TITLE = "HFG Diagram";

  @Override
  public Optional<String> ask(String question, String proposal) {
    return Display.getDefault()
        .syncCall(
            () -> {
              InputDialog dialog = new InputDialog(shell(), TITLE, question, proposal, null);
              return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
            });
  }

  @Override
  public Optional<String> choose(String question, List<String> choices) {
    return Display.getDefault()
        .syncCall(
            () -> {
              ElementListSelectionDialog dialog =
                  new ElementListSelectionDialog(shell(), new LabelProvider());
              dialog.setTitle(TITLE);
              dialog.setMessage(question);
              dialog.setElements(choices.toArray());
              dialog.setHelpAvailable(false);
              return dialog.open() == Window.OK
                  ? Optional.ofNullable((String) dialog.getFirstResult())
                  : Optional.empty();
            });
  }

  @Override
  public void tell(String message) {
    if (PlatformUI.isWorkbenchRunning()) {
      // The caller may hold the lock of the session, which painting behind the dialog needs.
      Display.getDefault().asyncExec(() -> MessageDialog.openWarning(shell(), TITLE, message));
    } else {
      Platform.getLog(Dialogs.class).warn(message);
    }
  }

  private static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
