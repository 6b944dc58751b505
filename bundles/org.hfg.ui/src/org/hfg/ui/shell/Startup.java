package org.hfg.ui.shell;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.hfg.api.engine.ModelFile;
import org.hfg.ui.wizard.ImportWizard;

/** Opens the file that {@code hfg ide} was given, which it names in a system property. */
public final class Startup implements IStartup {
  public static final String PROPERTY = "hfg.open";

  @Override
  public void earlyStartup() {
    String file = System.getProperty(PROPERTY);
    if (file != null) {
      Ui.later(() -> open(Path.of(file)));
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
