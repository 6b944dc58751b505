package org.hfg.language.ide.server;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.ImportPaths;
import org.hfg.language.StandardLibrary;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Navigation;
import org.hfg.language.ide.Workspace;

/** The texts that the client has open, over the files in its folders. Safe for threads. */
final class OpenFiles implements Workspace {
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();
  private final Map<String, SourceText> texts = new ConcurrentHashMap<>();
  private volatile Map<String, Document> documents = new ConcurrentHashMap<>();
  private Path libraryFolder;

  /** A text that is no file, such as a new one, gets a name that no file has. */
  private static Path path(String uri) {
    try {
      return Path.of(URI.create(uri));
    } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
      return Path.of(uri.replaceAll("\\W", "-"));
    }
  }

  void addFolder(String uri) {
    folders.add(path(uri));
  }

  void removeFolder(String uri) {
    folders.remove(path(uri));
  }

  void put(String uri, String text) {
    texts.put(uri, new SourceText(path(uri), text));
    forget();
  }

  void close(String uri) {
    texts.remove(uri);
    forget();
  }

  /** Drops what is known of every file, since any may import the one that changed. */
  void forget() {
    documents = new ConcurrentHashMap<>();
  }

  Set<String> uris() {
    return Set.copyOf(texts.keySet());
  }

  SourceText source(String uri) {
    SourceText open = texts.get(uri);
    return open == null ? read(path(uri)) : open;
  }

  Document document(String uri) {
    return documents.computeIfAbsent(uri, key -> new Document(source(uri), this));
  }

  /** The client's own spelling of a file's address, if it has the file open. */
  String uri(Span span) {
    try {
      return openAs(span.source().path())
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

  private Optional<String> openAs(Path path) {
    Path identity = ImportPaths.identity(path);
    return texts.entrySet().stream()
        .filter(open -> ImportPaths.identity(open.getValue().path()).equals(identity))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  @Override
  public SourceText read(Path path) {
    return openAs(path).map(texts::get).orElseGet(() -> DISK.read(path));
  }

  /** Without folders, the models beside the open ones are those that could refer to them. */
  @Override
  public Collection<Path> models() {
    Set<Path> models = new TreeSet<>();
    folders.forEach(folder -> collect(folder.toFile(), true, models));
    for (SourceText open : texts.values()) {
      models.add(open.path());
      if (open.path().getParent() != null) {
        collect(open.path().getParent().toFile(), false, models);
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
