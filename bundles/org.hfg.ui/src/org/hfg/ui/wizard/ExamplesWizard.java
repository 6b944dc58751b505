package org.hfg.ui.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.hfg.ui.shell.Projects;
import org.osgi.framework.FrameworkUtil;

/** Makes a project with the examples, which the build puts into this bundle. */
public final class ExamplesWizard extends Wizard implements INewWizard {
  private static final String FOLDER = "/examples/";
  private static final String FIRST = "physical/motor.hfg";

  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New HFG Examples");
    page.setTitle("HFG Examples");
    page.setDescription(
        "Make a project with physical systems to simulate and supply networks to optimize.");
    page.setInitialProjectName("HFG Examples");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    try {
      project
          .getWorkspace()
          .run(
              monitor -> {
                project.create(description, monitor);
                fill(project);
              },
              null);
      Projects.open(project.getFile(FIRST));
      return true;
    } catch (CoreException failure) {
      page.setErrorMessage(failure.getMessage());
      return false;
    }
  }

  /** Files that the project's folder already holds stay as they are. */
  private static void fill(IProject project) throws CoreException {
    Projects.prepare(project);
    for (URL entry :
        Collections.list(
            FrameworkUtil.getBundle(ExamplesWizard.class).findEntries(FOLDER, "*", true))) {
      String path = entry.getPath().substring(FOLDER.length());
      if (!path.endsWith("/") && !project.getFile(path).exists()) {
        try (InputStream content = entry.openStream()) {
          Projects.prepare(project.getFile(path).getParent());
          project.getFile(path).create(content, false, null);
        } catch (IOException failure) {
          throw new CoreException(
              Status.error("The example " + path + " cannot be read.", failure));
        }
      }
    }
  }
}
