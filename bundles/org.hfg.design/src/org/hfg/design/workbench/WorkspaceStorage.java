package org.hfg.design.workbench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.eclipse.swt.widgets.Display;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.TextFile;
import org.hfg.design.document.Storage;

/** A model file of the workspace, which a text editor may hold with changes of its own. */
public final class WorkspaceStorage implements Storage {
  private final IFile file;

  public WorkspaceStorage(URI uri) {
    file = file(uri);
  }

  static IFile file(URI uri) {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getFile(IPath.fromPortableString(uri.toPlatformString(true)));
  }

  @Override
  public Path path() {
    return (file.getLocation() == null ? file.getFullPath() : file.getLocation()).toPath();
  }

  @Override
  public TextFile read() {
    TextFile saved = TextFile.read(path());
    return unsaved().map(buffer -> saved.withText(buffer.getDocument().get())).orElse(saved);
  }

  @Override
  public void write(TextFile text) {
    Optional<ITextFileBuffer> editor = unsaved();
    try {
      file.setContents(
          new ByteArrayInputStream(text.bytes()), IResource.FORCE | IResource.KEEP_HISTORY, null);
    } catch (CoreException failure) {
      throw AtomicFile.unwritable(path(), new IOException(failure.getMessage(), failure));
    }
    // The file now holds the editor's changes too, so the editor can take the file's text.
    editor.ifPresent(buffer -> Display.getDefault().asyncExec(() -> revert(buffer)));
  }

  private static void revert(ITextFileBuffer buffer) {
    try {
      buffer.revert(null);
    } catch (CoreException failure) {
      new Dialogs().tell(failure.getMessage());
    }
  }

  private Optional<ITextFileBuffer> unsaved() {
    return Optional.ofNullable(
            FileBuffers.getTextFileBufferManager()
                .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
        .filter(ITextFileBuffer::isDirty);
  }

  @Override
  public Stream<String> history() {
    try {
      return Stream.of(file.getHistory(null)).flatMap(this::text);
    } catch (CoreException noHistory) {
      return Stream.empty();
    }
  }

  private Stream<String> text(IFileState state) {
    try (InputStream in = state.getContents()) {
      return Stream.of(TextFile.decode(in.readAllBytes(), path()).text());
    } catch (CoreException | IOException | ModelException unreadable) {
      return Stream.empty();
    }
  }

  @Override
  public void announce() {
    Job touch = Job.create("Update the diagrams", (ICoreRunnable) file::touch);
    touch.setRule(file.getWorkspace().getRoot());
    touch.schedule();
  }
}
