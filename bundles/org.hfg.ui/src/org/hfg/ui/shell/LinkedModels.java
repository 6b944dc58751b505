package org.hfg.ui.shell;

import java.nio.file.Path;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.hfg.ui.editor.ModelFiles;

/**
 * Brings files from anywhere into the workspace by links, so that they can bear markers and be
 * launched. Nothing is copied, and nothing is written beside them.
 */
public final class LinkedModels {
  public static final String PROJECT = "Linked Models";

  private LinkedModels() {}

  /** The workspace's file at a path; if there is none, the file's folder is linked. */
  public static IFile fileFor(Path path) throws CoreException {
    ResourcesPlugin.getWorkspace().run(monitor -> bringIn(path), null);
    return ModelFiles.fileAt(path)
        .orElseThrow(() -> new CoreException(Status.error("There is no such file.")));
  }

  private static void bringIn(Path path) throws CoreException {
    for (IFile known : Projects.root().findFilesForLocationURI(path.toUri())) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
      }
    }
    if (ModelFiles.fileAt(path).isEmpty()) {
      IProject project = Projects.root().getProject(PROJECT);
      Projects.prepare(project);
      linkFolder(project, path.getParent());
    }
    if (ModelFiles.fileAt(path).isEmpty()) {
      IProject project = Projects.root().getProject(PROJECT);
      project.getFile(freeName(project, path)).createLink(path.toUri(), IResource.NONE, null);
    }
  }

  /**
   * A folder that holds the workspace cannot be linked. Those below it may be huge, so stay out.
   */
  private static void linkFolder(IProject project, Path folder) throws CoreException {
    if (folder.getFileName() == null) {
      return;
    }
    IFolder link = project.getFolder(freeName(project, folder));
    if (!project
        .getWorkspace()
        .validateLinkLocationURI(link, folder.toUri())
        .matches(IStatus.ERROR)) {
      link.createFilter(
          IResourceFilterDescription.EXCLUDE_ALL | IResourceFilterDescription.FOLDERS,
          new FileInfoMatcherDescription("org.eclipse.core.resources.regexFilterMatcher", ".*"),
          IResource.NONE,
          null);
      link.createLink(folder.toUri(), IResource.NONE, null);
    }
  }

  private static String freeName(IProject project, Path path) {
    String name = path.getFileName().toString();
    String free = name;
    for (int count = 2; project.findMember(free) != null; count++) {
      free = count + " " + name;
    }
    return free;
  }
}
