package org.hfg.api.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfg.core.source.AtomicFile;

/**
 * The list, kept in an output folder, of the files that runs wrote there. By it a run sets aside
 * earlier results that could be taken for its own, and touches no file of anyone else's.
 */
final class Ledger {
  private static final String FILE_NAME = ".hfg-files";
  private static final String STALE = ".stale";

  /**
   * A line is a file's name, a tab and its model's. No other file is touched, whatever is listed.
   */
  private static final Pattern LINE =
      Pattern.compile(
          "((?:[^./\\\\:\\t][^/\\\\:\\t]*/){0,2}(?:report\\.html|junit\\.xml|results\\.csv|cases\\.csv|summary\\.json)(?:\\.stale)?)\\t(.*)");

  private final Path folder;
  private final String model;

  Ledger(Path folder, Path model) {
    this.folder = folder;
    this.model = String.valueOf(model.getFileName()).replaceAll("\\R", " ");
  }

  /**
   * Notes what a run published. An earlier file that it should have replaced, but did not, gets the
   * ending {@code .stale}; such files are removed by the next run that publishes anything.
   *
   * @param inScope tells the names that this run answers for
   */
  void record(List<String> published, Predicate<String> inScope) {
    try {
      Map<String, String> earlier = read();
      Map<String, String> now = new TreeMap<>();
      published.forEach(name -> now.put(name, model));
      for (Map.Entry<String, String> entry : earlier.entrySet()) {
        String name = entry.getKey();
        if (now.containsKey(name) || !Files.isRegularFile(folder.resolve(name))) {
          continue;
        }
        boolean ours =
            inScope.test(name) && (entry.getValue().equals(model) || !name.contains("/"));
        if (ours && !name.endsWith(STALE)) {
          Files.move(
              folder.resolve(name),
              folder.resolve(name + STALE),
              StandardCopyOption.REPLACE_EXISTING);
          now.put(name + STALE, entry.getValue());
        } else if (ours && !published.isEmpty()) {
          remove(name);
        } else {
          now.put(name, entry.getValue());
        }
      }
      if (!now.equals(earlier)) {
        write(now);
      }
    } catch (IOException failure) {
      throw AtomicFile.unwritable(folder, failure);
    }
  }

  private void remove(String name) throws IOException {
    Files.delete(folder.resolve(name));
    for (Path parent = Path.of(name).getParent(); parent != null; parent = parent.getParent()) {
      if (Files.isDirectory(folder.resolve(parent), LinkOption.NOFOLLOW_LINKS)) {
        // This succeeds only where the folder is now empty.
        folder.resolve(parent).toFile().delete();
      }
    }
  }

  private Map<String, String> read() throws IOException {
    Map<String, String> owners = new TreeMap<>();
    Path file = folder.resolve(FILE_NAME);
    if (Files.isRegularFile(file)) {
      new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
          .lines()
          .map(LINE::matcher)
          .filter(Matcher::matches)
          .forEach(line -> owners.put(line.group(1), line.group(2)));
    }
    return owners;
  }

  private void write(Map<String, String> owners) {
    AtomicFile.write(
        folder.resolve(FILE_NAME),
        out -> {
          for (Map.Entry<String, String> entry : owners.entrySet()) {
            out.write(entry.getKey() + "\t" + entry.getValue() + "\n");
          }
        });
  }
}
