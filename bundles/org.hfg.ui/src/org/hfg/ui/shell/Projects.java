package org.hfg.ui.shell;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.hfg.ui.editor.ModelNature;

/** Makes the projects and folders that hold models, and shows their files. */
public final class Projects {
  private Projects() {}

  public static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  /** Makes a project or a folder, with those above it, and has the project's models checked. */
  public static void prepare(IContainer container) throws CoreException {
    if (container instanceof IFolder folder) {
      prepare(folder.getParent());
      if (!folder.exists()) {
        folder.create(true, true, null);
      }
    } else if (container instanceof IProject project) {
      if (!project.exists()) {
        project.create(null);
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
      }
      project.open(null);
      ModelNature.addTo(project);
    }
  }

  /** Opens a file in its editor, and shows where it is in the explorer. */
  public static void open(IFile file) throws PartInitException {
    BasicNewResourceWizard.selectAndReveal(file, Ui.page().getWorkbenchWindow());
    IDE.openEditor(Ui.page(), file);
  }
}
