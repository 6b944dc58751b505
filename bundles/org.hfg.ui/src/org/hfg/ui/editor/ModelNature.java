package org.hfg.ui.editor;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Marks a project whose models are checked whenever they, or the files they read, are saved. */
public final class ModelNature implements IProjectNature {
  public static final String ID = "org.hfg.ui.nature";

  private IProject project;

  /** Gives an open project this nature, unless it has it. */
  public static void addTo(IProject project) throws CoreException {
    if (!project.hasNature(ID)) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID))
              .toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  @Override
  public void configure() throws CoreException {
    ICommand builder = project.getDescription().newCommand();
    builder.setBuilderName(ModelBuilder.ID);
    setOwnBuilders(Stream.of(builder));
  }

  @Override
  public void deconfigure() throws CoreException {
    setOwnBuilders(Stream.of());
    project.deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
  }

  private void setOwnBuilders(Stream<ICommand> own) throws CoreException {
    IProjectDescription description = project.getDescription();
    Stream<ICommand> others =
        Stream.of(description.getBuildSpec())
            .filter(command -> !command.getBuilderName().equals(ModelBuilder.ID));
    description.setBuildSpec(Stream.concat(others, own).toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject owner) {
    project = owner;
  }
}
