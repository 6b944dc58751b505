package org.hfg.language.ide.server;

import com.google.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Functions.Function2;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.ImportPaths;
import org.hfg.language.StandardLibrary;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Navigation;
import org.hfg.language.ide.Workspace;

/**
 * The texts that the client has open, over the files on disk. Imports name files by path, so a
 * model is loaded when it is asked for, in a folder of the client or not, and no index is built.
 */
@Singleton
public class OpenFiles extends WorkspaceManager implements Workspace {
  private volatile Map<URI, Document> documents = new ConcurrentHashMap<>();
  private volatile Validation validation;
  private Path libraryFolder;

  /** The files among which a service's resource was loaded. */
  static OpenFiles of(Resource resource) {
    return (OpenFiles) ((Document) resource).files();
  }

  /** A text that is no file, such as a new one, gets a name that no file has. */
  private static Path path(URI uri) {
    try {
      return Path.of(java.net.URI.create(uri.toString()));
    } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
      return Path.of(uri.toString().replaceAll("\\W", "-"));
    }
  }

  @Override
  public void initialize(
      URI root, Procedure2<? super URI, ? super Iterable<Issue>> issues, CancelIndicator cancel) {
    initialize(
        root == null ? List.of() : List.of(new WorkspaceFolder(root.toString(), "")),
        issues,
        cancel);
  }

  @Override
  public void initialize(
      List<WorkspaceFolder> folders,
      Procedure2<? super URI, ? super Iterable<Issue>> issues,
      CancelIndicator cancel) {
    validation = new Validation(this, issues);
    super.initialize(folders, issues, cancel);
  }

  /** The validation reads them on a thread of its own. */
  @Override
  protected Map<URI, org.eclipse.xtext.ide.server.Document> createOpenDocuments() {
    return new ConcurrentHashMap<>();
  }

  @Override
  public Buildable didOpen(URI uri, Integer version, String text) {
    getOpenDocuments().put(uri, new OpenText(version, new SourceText(path(uri), text)));
    return didChangeFiles(List.of(uri), List.of());
  }

  /** Drops what is known of every file, since any may read one that changed. */
  @Override
  public Buildable didChangeFiles(List<URI> changed, List<URI> deleted) {
    documents = new ConcurrentHashMap<>();
    validation.schedule(Set.copyOf(getOpenDocuments().keySet()));
    return Buildable.NO_BUILD;
  }

  /** Sends no more messages. */
  void close() {
    Optional.ofNullable(validation).ifPresent(Validation::stop);
  }

  Document document(URI uri) {
    return documents.computeIfAbsent(
        uri,
        key ->
            new Document(
                getOpenDocuments().get(uri) instanceof OpenText open
                    ? open.source()
                    : read(path(uri)),
                this));
  }

  /** A refusal becomes an error with its message, which clients show to the user. */
  @Override
  public <T> T doRead(
      URI uri,
      Function2<? super org.eclipse.xtext.ide.server.Document, ? super XtextResource, ? extends T>
          service) {
    try {
      Document document = document(uri);
      return service.apply(new OpenText(null, document.source()), document);
    } catch (ModelException refusal) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.RequestFailed, refusal.diagnostics().get(0).message(), null));
    }
  }

  Location location(Span span) {
    return new Location(address(span), OpenText.range(span));
  }

  /** The address under which the client has a file open, or else that of its path. */
  String address(Span span) {
    try {
      return openAs(span.source().path())
          .map(URI::toString)
          .orElse(Navigation.fileOf(span, folderFor(span)).toUri().toString());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private synchronized Path folderFor(Span span) throws IOException {
    if (libraryFolder == null && span.source() == StandardLibrary.file().source()) {
      libraryFolder = Files.createTempDirectory("hfg");
      libraryFolder.toFile().deleteOnExit();
      libraryFolder.resolve(span.source().path()).toFile().deleteOnExit();
    }
    return libraryFolder;
  }

  private Optional<URI> openAs(Path path) {
    Path identity = ImportPaths.identity(path);
    return getOpenDocuments().keySet().stream()
        .filter(open -> ImportPaths.identity(path(open)).equals(identity))
        .findFirst();
  }

  @Override
  public SourceText read(Path path) {
    return openAs(path)
        .map(getOpenDocuments()::get)
        .map(open -> ((OpenText) open).source())
        .orElseGet(() -> DISK.read(path));
  }

  /** Without folders, the models beside the open ones are those that could refer to them. */
  @Override
  public Collection<Path> models() {
    Set<Path> models = new TreeSet<>();
    for (WorkspaceFolder folder : getWorkspaceFolders()) {
      collect(path(URI.createURI(folder.getUri())).toFile(), true, models);
    }
    for (URI open : getOpenDocuments().keySet()) {
      models.add(path(open));
      if (path(open).getParent() != null) {
        collect(path(open).getParent().toFile(), false, models);
      }
    }
    return models;
  }

  private static void collect(File folder, boolean deep, Set<Path> models) {
    for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      if (file.isFile() && file.getName().endsWith(ImportPaths.EXTENSION)) {
        models.add(file.toPath());
      } else if (deep
          && !file.isHidden()
          && Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS)) {
        collect(file, true, models);
      }
    }
  }
}
