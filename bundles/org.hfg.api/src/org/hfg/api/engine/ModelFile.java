package org.hfg.api.engine;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.hfg.core.source.InputFiles;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.exchange.Importers;

/**
 * A model that a call names, itself or through a folder.
 *
 * @param relative its path from the folder that was named, or its name if it was named itself
 */
public record ModelFile(Path path, Path relative, boolean named) {
  /** Whether a file is written in our own language. */
  public static boolean isText(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".hfg");
  }

  /** Whether a file in a folder is a model, ours or another tool's. */
  public static boolean isModel(Path file) {
    return isText(file) || Importers.mayBeModel(file);
  }

  /**
   * The files named, and the wanted files under each folder named, each once and in a fixed order.
   * Hidden folders and Maven's {@code target} folders are passed over.
   */
  public static List<ModelFile> find(List<Path> paths, Predicate<Path> wanted) {
    Map<Path, ModelFile> found = new LinkedHashMap<>();
    for (Path path : paths) {
      List<ModelFile> files =
          Files.isDirectory(path)
              ? under(path, wanted)
              : List.of(new ModelFile(path, path.getFileName(), true));
      files.forEach(file -> found.putIfAbsent(file.path.toAbsolutePath().normalize(), file));
    }
    return List.copyOf(found.values());
  }

  private static List<ModelFile> under(Path folder, Predicate<Path> wanted) {
    List<Path> files = new ArrayList<>();
    try {
      Path root = folder.toRealPath();
      Files.walkFileTree(
          root,
          new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
              boolean built =
                  inner.endsWith("target") && Files.exists(inner.resolveSibling("pom.xml"));
              return !inner.equals(root) && (isHidden(inner) || built)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (!isHidden(file) && wanted.test(file)) {
                files.add(root.relativize(file));
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException failure) {
      throw ModelException.wrongInput(
          "unreadable-file",
          Span.ofFile(folder),
          "This folder cannot be read: " + InputFiles.reason(failure) + ".");
    }
    if (files.isEmpty()) {
      throw ModelException.wrongInput(
          "no-models", Span.ofFile(folder), "This folder holds no model.");
    }
    return files.stream()
        .sorted()
        .map(file -> new ModelFile(folder.resolve(file), file, false))
        .toList();
  }

  private static boolean isHidden(Path file) {
    return file.getFileName().toString().startsWith(".");
  }

  /**
   * Its relative path with slashes and without the file's extension, as in {@code physical/motor}.
   */
  public String stem() {
    return relative
        .toString()
        .replace(File.separatorChar, '/')
        .replaceFirst("(?<=[^/])\\.[^./]*$", "");
  }
}
