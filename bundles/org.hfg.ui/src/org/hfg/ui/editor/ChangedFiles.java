package org.hfg.ui.editor;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;
import org.hfg.language.ImportPaths;

/** Finds the files whose content a change to the workspace has made, altered or removed. */
final class ChangedFiles {
  private ChangedFiles() {}

  static Set<Path> in(IResourceDelta delta) {
    Set<Path> paths = new HashSet<>();
    IPath location = delta.getResource().getLocation();
    boolean content =
        delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
    if (delta.getResource() instanceof IFile && location != null && content) {
      paths.add(ImportPaths.identity(location.toPath()));
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      paths.addAll(in(child));
    }
    return paths;
  }
}
