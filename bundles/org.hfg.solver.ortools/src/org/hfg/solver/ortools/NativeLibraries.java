package org.hfg.solver.ortools;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.hfg.core.source.AtomicFile;

/** Unpacks OR-Tools' native libraries for this machine, once, into the user's cache. */
final class NativeLibraries {
  private static final String VERSION = "9.15.6755";

  /** Where the bundle embeds the jar; on a plain class path the jar stands by itself. */
  private static final String EMBEDDED_JAR = "/lib/ortools-native.jar";

  private static final String FOLDER = "ortools-" + platform() + "/";

  private static Path unpacked;

  private NativeLibraries() {}

  static boolean arePresent() {
    return marker() != null;
  }

  /** The file of the library with the given bare name, such as {@code highs}. */
  static synchronized Path find(String name) {
    try {
      if (unpacked == null) {
        unpacked = unpack();
      }
      try (Stream<Path> files = Files.list(unpacked)) {
        return files
            .filter(file -> file.getFileName().toString().matches("(lib)?" + name + "\\..*"))
            .sorted()
            .findFirst()
            .orElseThrow(() -> new IOException(unpacked + " has lost the library " + name));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static URL marker() {
    return NativeLibraries.class
        .getClassLoader()
        .getResource(FOLDER + System.mapLibraryName("jniortools"));
  }

  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x86-64");
    return (system.startsWith("mac") ? "darwin" : system.startsWith("windows") ? "win32" : system)
        + "-"
        + processor;
  }

  /** The folder in the cache appears whole or not at all, so processes may race for it. */
  private static Path unpack() throws IOException {
    Path cached = cache().resolve("ortools-" + VERSION + "-" + platform());
    if (Files.isDirectory(cached)) {
      return cached;
    }
    Path fresh = emptyFolderBeside(cached);
    try {
      copyInto(fresh);
    } catch (IOException fullDisk) {
      throw AtomicFile.unwritable(fresh.getParent(), fullDisk);
    }
    try {
      return Files.move(fresh, cached, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException lostRaceOrNoCache) {
      return fresh;
    }
  }

  private static Path cache() {
    String stated = System.getenv("XDG_CACHE_HOME");
    Path root =
        stated == null || stated.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(stated);
    return root.toAbsolutePath().resolve("hfg");
  }

  private static Path emptyFolderBeside(Path cached) throws IOException {
    try {
      return Files.createTempDirectory(Files.createDirectories(cached.getParent()), "unpacking");
    } catch (IOException readOnlyHome) {
      return Files.createTempDirectory("hfg-ortools");
    }
  }

  /** What is not moved into the cache is deleted when the process ends. */
  private static void copyInto(Path folder) throws IOException {
    folder.toFile().deleteOnExit();
    try (ZipInputStream jar = new ZipInputStream(new BufferedInputStream(openJar()))) {
      for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
        if (entry.getName().startsWith(FOLDER) && !entry.isDirectory()) {
          Path file = folder.resolve(Path.of(entry.getName()).getFileName());
          file.toFile().deleteOnExit();
          Files.copy(jar, file);
        }
      }
    }
  }

  private static InputStream openJar() throws IOException {
    InputStream embedded = NativeLibraries.class.getResourceAsStream(EMBEDDED_JAR);
    if (embedded != null) {
      return embedded;
    }
    if (marker().openConnection() instanceof JarURLConnection connection) {
      return connection.getJarFileURL().openStream();
    }
    throw new IOException("The native libraries are in no jar: " + marker());
  }
}
