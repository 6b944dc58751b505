package org.hfg.api.engine;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Keeps the path of a CSV file true when the model that names it is written to another folder. */
final class DataPaths {
  private DataPaths() {}

  /** The path that leads from the new file to where the written one leads from the old. */
  static String moved(String written, Path oldFile, Path newFile) {
    try {
      Path path = Path.of(written.replace('\\', '/'));
      Path data = oldFile.toAbsolutePath().resolveSibling(path).normalize();
      Path folder = newFile.toAbsolutePath().normalize().getParent();
      boolean reachable =
          !path.isAbsolute() && folder != null && data.getRoot().equals(folder.getRoot());
      return (reachable ? folder.relativize(data) : data)
          .toString()
          .replace(File.separatorChar, '/');
    } catch (InvalidPathException noPath) {
      return written;
    }
  }
}
