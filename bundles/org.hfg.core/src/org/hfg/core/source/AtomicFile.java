package org.hfg.core.source;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.atomic.AtomicInteger;

/** Replaces a file in one step, so that no crash or full disk leaves it half written. */
public final class AtomicFile {
  private static final AtomicInteger DRAFTS = new AtomicInteger();

  /** Writes the text of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  @FunctionalInterface
  private interface Draft {
    void fill(Path draft) throws IOException;
  }

  private AtomicFile() {}

  /** Writes UTF-8 text, or ends with a {@link ModelException} and leaves the file as it was. */
  public static void write(Path file, Content content) {
    replace(
        file,
        draft -> {
          try (Writer out = open(draft)) {
            content.writeTo(out);
          }
        });
  }

  /** Writes bytes, or ends with a {@link ModelException} and leaves the file as it was. */
  public static void write(Path file, byte[] bytes) {
    replace(file, draft -> Files.write(draft, bytes));
  }

  /** A buffered UTF-8 writer that replaces a broken surrogate instead of failing on it. */
  public static Writer open(Path file) throws IOException {
    return new BufferedWriter(
        new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8));
  }

  /** The message for a write that failed. */
  public static ModelException unwritable(Path path, IOException failure) {
    return ModelException.wrongInput(
        "unwritable-file",
        Span.ofFile(path),
        "This cannot be written: " + InputFiles.reason(failure) + ".");
  }

  private static void replace(Path file, Draft content) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new IOException("it is a folder or a device, where a file is needed");
      }
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(file.toString());
      }
      if (!Files.isDirectory(target.getParent())) {
        Files.createDirectories(target.getParent());
      }
      Path draft =
          target.resolveSibling(
              ".hfg-" + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet() + ".tmp");
      try {
        content.fill(draft);
        keepPermissions(target, draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw unwritable(file, failure);
    } catch (UncheckedIOException failure) {
      throw unwritable(file, failure.getCause());
    }
  }

  private static void keepPermissions(Path target, Path draft) throws IOException {
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }
}
