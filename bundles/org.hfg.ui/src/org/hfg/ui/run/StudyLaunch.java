package org.hfg.ui.run;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.hfg.solver.SolverChoice;
import org.hfg.ui.editor.ModelFiles;
import org.hfg.ui.shell.Projects;

/**
 * What a launch configuration asks for.
 *
 * @param model the model's path in the workspace
 * @param study empty for all studies
 */
public record StudyLaunch(
    String model, String study, SolverChoice solver, Map<String, String> overrides) {
  public static final String TYPE = "org.hfg.ui.study";

  private static final String MODEL = "org.hfg.ui.model";
  private static final String STUDY = "org.hfg.ui.studyName";
  private static final String SOLVER = "org.hfg.ui.solver";
  private static final String OVERRIDES = "org.hfg.ui.overrides";

  /** All studies of a model, as it is written. */
  public static StudyLaunch of(IFile file) {
    return new StudyLaunch(file.getFullPath().toString(), "", SolverChoice.AUTO, Map.of());
  }

  public static StudyLaunch read(ILaunchConfiguration stored) throws CoreException {
    String solver = stored.getAttribute(SOLVER, "");
    return new StudyLaunch(
        stored.getAttribute(MODEL, ""),
        stored.getAttribute(STUDY, ""),
        Stream.of(SolverChoice.values())
            .filter(choice -> choice.name().equals(solver))
            .findFirst()
            .orElse(SolverChoice.AUTO),
        new TreeMap<>(stored.getAttribute(OVERRIDES, Map.of())));
  }

  public static ILaunchConfigurationType type() {
    return DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurationType(TYPE);
  }

  public void write(ILaunchConfigurationWorkingCopy stored) {
    stored.setAttribute(MODEL, model);
    stored.setAttribute(STUDY, study);
    stored.setAttribute(SOLVER, solver.name());
    stored.setAttribute(OVERRIDES, new HashMap<>(overrides));
    stored.setMappedResources(file().map(found -> new IResource[] {found}).orElse(null));
  }

  /** The model's file, if the workspace has it. */
  public Optional<IFile> file() {
    return Optional.ofNullable(Projects.root().findMember(model))
        .filter(ModelFiles::isModel)
        .map(IFile.class::cast);
  }
}
