package org.hfg.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.hfg.core.source.SourceText;
import org.hfg.language.ImportPaths;
import org.hfg.language.ide.Workspace;

/** The models of the workspace, with the unsaved text of those that are open. */
public final class ModelFiles implements Workspace {
  public static final ModelFiles INSTANCE = new ModelFiles();

  private ModelFiles() {}

  public static boolean isModel(IResource resource) {
    return resource instanceof IFile
        && resource.getName().endsWith(ImportPaths.EXTENSION)
        && resource.getLocation() != null;
  }

  /** The path of the file behind a document, if there is one. */
  public static Optional<Path> pathOf(IDocument document) {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
        .flatMap(ModelFiles::pathOf);
  }

  private static Optional<Path> pathOf(IFileBuffer buffer) {
    return Optional.ofNullable(buffer.getFileStore())
        .map(IFileStore::toURI)
        .filter(uri -> "file".equals(uri.getScheme()))
        .map(Path::of);
  }

  /** The file of the workspace at a path, if there is one. */
  public static Optional<IFile> fileAt(Path path) {
    return Stream.of(
            ResourcesPlugin.getWorkspace()
                .getRoot()
                .findFilesForLocationURI(path.toAbsolutePath().toUri()))
        .filter(IFile::exists)
        .findFirst();
  }

  /** The file of the workspace behind a document, if there is one. */
  static Optional<IFile> fileOf(IDocument document) {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
        .map(IFileBuffer::getLocation)
        .map(ResourcesPlugin.getWorkspace().getRoot()::findMember)
        .filter(ModelFiles::isModel)
        .map(IFile.class::cast);
  }

  /** The models in a project or a folder, without those that a build has made. */
  static List<IFile> in(IContainer container) {
    List<IFile> models = new ArrayList<>();
    try {
      container.accept(
          resource -> {
            if (isModel(resource)) {
              models.add((IFile) resource);
            }
            return resource.isAccessible() && !resource.isDerived();
          });
    } catch (CoreException failure) {
      log(failure);
    }
    return models;
  }

  static void log(Exception failure) {
    Platform.getLog(ModelFiles.class).log(Status.error("The model editor failed.", failure));
  }

  private static Stream<ITextFileBuffer> buffers() {
    ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
    return Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
        .flatMap(Stream::of)
        .filter(ITextFileBuffer.class::isInstance)
        .map(ITextFileBuffer.class::cast);
  }

  @Override
  public SourceText read(Path path) {
    Path identity = ImportPaths.identity(path);
    return buffers()
        .filter(
            buffer ->
                buffer.isDirty()
                    && pathOf(buffer).map(ImportPaths::identity).equals(Optional.of(identity)))
        .findFirst()
        .map(buffer -> new SourceText(path, buffer.getDocument().get()))
        .orElseGet(() -> DISK.read(path));
  }

  @Override
  public Collection<Path> models() {
    Stream<Path> open =
        buffers()
            .flatMap(buffer -> pathOf(buffer).stream())
            .filter(path -> path.toString().endsWith(ImportPaths.EXTENSION));
    return Stream.concat(
            in(ResourcesPlugin.getWorkspace().getRoot()).stream()
                .map(file -> file.getLocation().toPath()),
            open)
        .distinct()
        .toList();
  }
}
