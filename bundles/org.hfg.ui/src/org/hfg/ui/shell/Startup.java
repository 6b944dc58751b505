package org.hfg.ui.shell;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.hfg.api.engine.ModelFile;
import org.hfg.ui.wizard.ImportWizard;

/** Prepares the window, and opens the file that {@code hfg ide} names in a system property. */
public final class Startup implements IStartup {
  public static final String PROPERTY = "hfg.open";

  private static final String STARTED = "started";

  @Override
  public void earlyStartup() {
    Ui.later(Startup::fillScreenOnce);
    String file = System.getProperty(PROPERTY);
    if (file != null) {
      Ui.later(() -> open(Path.of(file)));
    }
  }

  /**
   * The product's first window fills the screen; after that Eclipse remembers the user's choice.
   */
  private static void fillScreenOnce() {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.hfg.ui");
    boolean ours =
        Platform.getProduct() != null && Platform.getProduct().getId().equals("org.hfg.ui.product");
    if (ours && !preferences.getBoolean(STARTED, false)) {
      preferences.putBoolean(STARTED, true);
      Ui.page().getWorkbenchWindow().getShell().setMaximized(true);
    }
  }

  private static void open(Path path) {
    try {
      PlatformUI.getWorkbench().showPerspective(Perspective.ID, Ui.page().getWorkbenchWindow());
      if (ModelFile.isModel(path) && !ModelFile.isText(path)) {
        ImportWizard.openOn(path);
      } else {
        Projects.open(LinkedModels.fileFor(path));
      }
    } catch (CoreException failure) {
      Ui.tell("Open", "The file " + path + " cannot be opened: " + failure.getMessage());
    }
  }
}
