package org.hfg.api.engine;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.ModelException;

/**
 * The files of a run while they are being written. They lie in a hidden folder inside the output
 * folder and take their places only when all are whole, so a run that is killed harms nothing.
 */
final class Staging implements AutoCloseable {
  private static final String PREFIX = ".hfg-run-";
  private static final Pattern OWNER = Pattern.compile(Pattern.quote(PREFIX) + "(\\d{1,18})-\\d+");

  private final Path folder;
  private final List<Path> createdFolders = new ArrayList<>();
  private final Path drafts;
  private final Map<String, Path> files = new LinkedHashMap<>();
  private int created;

  Staging(Path folder) {
    this.folder = folder;
    for (Path missing = folder.toAbsolutePath();
        Files.notExists(missing);
        missing = missing.getParent()) {
      createdFolders.add(missing);
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      clearAbandoned();
      drafts = Files.createTempDirectory(folder, PREFIX + ProcessHandle.current().pid() + "-");
    } catch (IOException failure) {
      throw AtomicFile.unwritable(folder, failure);
    }
  }

  private void clearAbandoned() throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, PREFIX + "*")) {
      for (Path entry : entries) {
        Matcher owner = OWNER.matcher(entry.getFileName().toString());
        if (owner.matches()
            && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
            && ProcessHandle.of(Long.parseLong(owner.group(1))).isEmpty()) {
          clear(entry);
        }
      }
    }
  }

  /** Opens the file that will have the given name, with slashes, under the output folder. */
  synchronized Writer create(String name) throws IOException {
    Path draft = drafts.resolve(created++ + ".tmp");
    files.put(name, draft);
    return AtomicFile.open(draft);
  }

  void write(String name, AtomicFile.Content content) {
    try (Writer out = create(name)) {
      content.writeTo(out);
    } catch (IOException failure) {
      throw unwritable(name, failure);
    } catch (UncheckedIOException failure) {
      throw unwritable(name, failure.getCause());
    }
  }

  synchronized void discard(String name) {
    files.remove(name);
  }

  ModelException unwritable(String name, IOException failure) {
    return AtomicFile.unwritable(folder.resolve(name), failure);
  }

  /** Moves the files to their places, in the order in which they were begun, and names them. */
  synchronized List<String> publish() {
    files.forEach(
        (name, draft) -> {
          try {
            Path target = folder.resolve(name);
            if (!Files.isDirectory(target.getParent())) {
              Files.createDirectories(target.getParent());
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException failure) {
            throw unwritable(name, failure);
          }
        });
    return List.copyOf(files.keySet());
  }

  /** Removes the drafts, and the folders made for them if nothing was published there. */
  @Override
  public void close() {
    clear(drafts);
    createdFolders.forEach(made -> made.toFile().delete());
  }

  /** What cannot be removed now is hidden, and the next run tries again. */
  private static void clear(Path drafts) {
    File[] left = drafts.toFile().listFiles();
    for (File file : left == null ? new File[0] : left) {
      file.delete();
    }
    drafts.toFile().delete();
  }
}
