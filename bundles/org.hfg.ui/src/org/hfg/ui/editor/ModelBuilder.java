package org.hfg.ui.editor;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.hfg.language.ImportPaths;

/**
 * Keeps the problem markers of a project's models true, by checking those that a change reaches.
 */
public final class ModelBuilder extends IncrementalProjectBuilder {
  static final String ID = "org.hfg.ui.builder";

  /** What each model read when it was last checked, itself included. */
  private final Map<IFile, Set<Path>> reads = new HashMap<>();

  private Set<IProject> watched = Set.of();

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    List<IFile> models = ModelFiles.in(getProject());
    reads.keySet().retainAll(new HashSet<>(models));
    forgetChanged(kind);
    SubMonitor progress = SubMonitor.convert(monitor, "Checking models", models.size());
    for (IFile model : models) {
      progress.split(1);
      if (!reads.containsKey(model)) {
        Set<Path> read = new HashSet<>(ProblemMarkers.check(model));
        read.add(ImportPaths.identity(model.getLocation().toPath()));
        reads.put(model, read);
      }
    }
    watched =
        reads.values().stream()
            .flatMap(Set::stream)
            .distinct()
            .flatMap(
                path ->
                    Stream.of(
                        getProject()
                            .getWorkspace()
                            .getRoot()
                            .findFilesForLocationURI(path.toUri())))
            .map(IFile::getProject)
            .collect(Collectors.toSet());
    return watched.toArray(IProject[]::new);
  }

  private void forgetChanged(int kind) {
    for (IProject project : watched) {
      IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(project);
      Set<Path> changed = delta == null ? null : ChangedFiles.in(delta);
      reads.values().removeIf(read -> changed == null || !Collections.disjoint(read, changed));
    }
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    reads.clear();
    getProject().deleteMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE);
  }

  /** Checking reads files and writes only markers, so saving need not wait for it. */
  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }
}
