package org.hfg.language;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.source.Suggestions;

/** Finds the file that an import names. */
public final class ImportPaths {
  /** The end of the name of a model file. */
  public static final String EXTENSION = ".hfg";

  private ImportPaths() {}

  private static String stem(String name) {
    return name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
  }

  /** The path of an import, which may use either kind of slash, or nothing if it is no path. */
  public static Optional<Path> resolve(Path importing, String written) {
    try {
      Path path = importing.resolveSibling(written.replace('\\', '/'));
      // Dropping "folder/.." would be wrong where the folder is a link.
      boolean same = !Files.exists(path) || identity(path).equals(identity(path.normalize()));
      return Optional.of(same ? path.normalize() : path);
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  /** The one path of a file, however it was reached. */
  public static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notOnDisk) {
      return path.toAbsolutePath().normalize();
    }
  }

  /** How a missing file would be written if it were the model beside it with the nearest name. */
  static Optional<String> near(Path missing, String written) {
    Path folder = missing.toAbsolutePath().getParent();
    String name = String.valueOf(missing.getFileName());
    if (folder == null || Files.exists(missing) || !written.endsWith(name)) {
      return Optional.empty();
    }
    try (Stream<Path> beside = Files.list(folder)) {
      List<String> models =
          beside
              .map(file -> file.getFileName().toString())
              .filter(file -> file.endsWith(EXTENSION))
              .map(ImportPaths::stem)
              .sorted()
              .toList();
      Optional<String> near =
          models.contains(name) ? Optional.of(name) : Suggestions.nearest(stem(name), models);
      return near.map(
          file -> written.substring(0, written.length() - name.length()) + file + EXTENSION);
    } catch (IOException | UncheckedIOException noFolder) {
      return Optional.empty();
    }
  }
}
