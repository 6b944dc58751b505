package org.hfg.ui.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;
import org.hfg.ui.editor.Editors;
import org.hfg.ui.editor.ModelFiles;
import org.hfg.ui.shell.LinkedModels;
import org.hfg.ui.shell.Projects;
import org.hfg.ui.shell.Ui;

/** Run As > HFG Study: launches a model as it was last launched, or else all its studies. */
public final class StudyShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    modelIn(selection).ifPresent(StudyShortcut::launch);
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    IFile file = ResourceUtil.getFile(editor.getEditorInput());
    if (file != null) {
      launch(file);
    } else {
      Editors.modelText(editor).flatMap(ModelFiles::pathOf).ifPresent(path -> adopt(editor, path));
    }
  }

  static Optional<IFile> modelIn(ISelection selection) {
    return selection instanceof IStructuredSelection chosen
        ? Optional.ofNullable(ResourceUtil.getResource(chosen.getFirstElement()))
            .filter(ModelFiles::isModel)
            .map(IFile.class::cast)
        : Optional.empty();
  }

  /** An editor on a file outside the workspace can show no markers, so it is opened on a link. */
  private static void adopt(IEditorPart editor, Path path) {
    IWorkbenchPage page = editor.getSite().getPage();
    try {
      if (page.closeEditor(editor, true)) {
        IFile file = LinkedModels.fileFor(path);
        Projects.open(file);
        launch(file);
      }
    } catch (CoreException failure) {
      Ui.tell("Run", "The file " + path + " cannot be linked: " + failure.getMessage());
    }
  }

  public static void launch(IFile file) {
    try {
      DebugUITools.launch(configuration(file), ILaunchManager.RUN_MODE);
    } catch (CoreException failure) {
      Ui.tell("Run", failure.getMessage());
    }
  }

  /** The model's configuration that ran last; one is made if it has none. */
  static ILaunchConfiguration configuration(IFile file) throws CoreException {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    StudyLaunch plain = StudyLaunch.of(file);
    List<ILaunchConfiguration> own = new ArrayList<>();
    for (ILaunchConfiguration stored : manager.getLaunchConfigurations(StudyLaunch.type())) {
      if (StudyLaunch.read(stored).model().equals(plain.model())) {
        own.add(stored);
      }
    }
    if (!own.isEmpty()) {
      String last = file.getPersistentProperty(StudyDelegate.LAST);
      return own.stream()
          .filter(stored -> stored.getName().equals(last))
          .findFirst()
          .orElse(own.get(0));
    }
    String name = file.getFullPath().removeFileExtension().lastSegment();
    ILaunchConfigurationWorkingCopy made =
        StudyLaunch.type().newInstance(null, manager.generateLaunchConfigurationName(name));
    plain.write(made);
    return made.doSave();
  }
}
