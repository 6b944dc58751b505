package org.hfg.ui.run;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hfg.ui.editor.Editors;
import org.hfg.ui.editor.ModelFiles;

/** Opens the launch configuration of the model in the editor. */
public final class ConfigureHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Optional<IFile> model =
        StudyShortcut.modelIn(HandlerUtil.getCurrentSelection(event))
            .or(
                () ->
                    Editors.modelText(HandlerUtil.getActiveEditor(event))
                        .flatMap(ModelFiles::pathOf)
                        .flatMap(ModelFiles::fileAt));
    try {
      DebugUITools.openLaunchConfigurationDialogOnGroup(
          HandlerUtil.getActiveShell(event),
          new StructuredSelection(
              model.isPresent() ? StudyShortcut.configuration(model.get()) : StudyLaunch.type()),
          IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
      return null;
    } catch (CoreException failure) {
      throw new ExecutionException(failure.getMessage(), failure);
    }
  }
}
