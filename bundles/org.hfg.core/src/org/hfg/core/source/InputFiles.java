package org.hfg.core.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads input files under the size limit, and says in plain words why a file cannot be used. */
public final class InputFiles {
  private InputFiles() {}

  /** All bytes of a file, or a {@link ModelException} that says why they cannot be had. */
  public static byte[] read(Path path) {
    if (Files.isDirectory(path)) {
      throw ModelException.wrongInput(
          "unreadable-file", Span.ofFile(path), "This is a folder, where a file is needed.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      if (Files.size(path) <= Limits.FILE_BYTES) {
        // A pipe has no size, so the read is bounded too.
        byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length <= Limits.FILE_BYTES) {
          return bytes;
        }
      }
      throw ModelException.wrongInput(
          "file-too-large",
          Span.ofFile(path),
          "This file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB.");
    } catch (IOException failure) {
      throw ModelException.wrongInput(
          "unreadable-file",
          Span.ofFile(path),
          "This file cannot be read: " + reason(failure) + ".");
    }
  }

  /** The cause of a failed read or write, as a clause without Java's words. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (failure instanceof FileAlreadyExistsException taken) {
      return "the file " + Words.quote(taken.getFile()) + " is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "the file system refused"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
