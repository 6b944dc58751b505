package org.hfg.ui.run;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.hfg.core.source.Words;
import org.hfg.ui.editor.ModelFiles;
import org.hfg.ui.shell.Ui;

/** Starts the job of a launch. Models run as their editors show them, saved or not. */
public final class StudyDelegate extends LaunchConfigurationDelegate {
  /** The property of a model's file that names the configuration with which it last ran. */
  static final QualifiedName LAST = new QualifiedName("org.hfg.ui", "lastLaunch");

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    // There is no process that a launch could stand for; the job shows the progress.
    DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
    StudyLaunch asked = StudyLaunch.read(configuration);
    IFile file =
        asked
            .file()
            .orElseThrow(
                () ->
                    new CoreException(
                        Status.error(
                            "The workspace has no model " + Words.quote(asked.model()) + ".")));
    file.setPersistentProperty(LAST, configuration.getName());
    StudyJob.start(file, asked);
  }

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }

  /** Series are read from disk, so the user is asked to save those that are changed. */
  @Override
  protected boolean saveBeforeLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return PlatformUI.getWorkbench()
        .getDisplay()
        .syncCall(
            () -> {
              IResource[] series =
                  Stream.of(Ui.page().getDirtyEditors())
                      .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
                      .filter(
                          file ->
                              file != null
                                  && !ModelFiles.isModel(file)
                                  && file.getName().matches("(?i).*\\.(csv|tsv|txt)"))
                      .toArray(IResource[]::new);
              return series.length == 0 || IDE.saveAllEditors(series, true);
            });
  }
}
