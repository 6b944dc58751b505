package org.hfg.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Gives the selected projects the {@link ModelNature}. */
public final class AddNatureHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
      IProject project = Adapters.adapt(selected, IProject.class);
      try {
        if (project != null) {
          ModelNature.addTo(project);
        }
      } catch (CoreException failure) {
        throw new ExecutionException(
            "The project " + project.getName() + " cannot be changed.", failure);
      }
    }
    return null;
  }
}
