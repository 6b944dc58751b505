package org.hfg.release.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** The checkout, and what the build has made in it. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("hfg.root"));
  static final Path MOTOR = ROOT.resolve("examples/physical/motor.hfg");
  static final Path SITE = ROOT.resolve("releng/site/target/repository");
  static final String VERSION = System.getProperty("hfg.version").replace("-SNAPSHOT", "");

  private Checkout() {}

  /** Copies a file of the checkout, with its permissions, and makes the folders above the copy. */
  static void copy(String file, Path copy) throws IOException {
    Files.createDirectories(copy.getParent());
    Files.copy(ROOT.resolve(file), copy, StandardCopyOption.COPY_ATTRIBUTES);
  }

  /** The file names of the bundles in a p2 repository or an installation. */
  static List<String> bundlesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("plugins"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
