package org.hfg.exchange.sysml.v2;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.TextFile;
import org.hfg.exchange.sysml.tree.Node;

/** Finds a package in our library or in the files beside a model, and reads only those it must. */
public final class Neighbours {
  private static final Pattern PACKAGE =
      Pattern.compile(
          "\\bpackage[\\s\\h]*+(?:<[^>]{0,200}>[\\s\\h]*+)?(?:['‘]([^'’\\r\\n]*+)|([\\p{L}\\p{N}_]++))");

  private final Path model;
  private final Node library = Library.read();
  private final Map<Path, Node> files = new HashMap<>();
  private Map<String, List<Path>> declarers;

  public Neighbours(Path model) {
    this.model = model;
  }

  /** The outermost package of this name. A file that is named after it is preferred. */
  public Optional<Node> find(String name) {
    if (name.equals(Library.NAME)) {
      return Optional.of(library);
    } else if (declarers == null) {
      declarers = index();
    }
    return declarers.getOrDefault(name, List.of()).stream()
        .sorted(
            Comparator.comparing(path -> !path.getFileName().toString().equals(name + ".sysml")))
        .flatMap(path -> files.computeIfAbsent(path, Neighbours::read).member(name).stream())
        .findFirst();
  }

  private static Node read(Path path) {
    return TextReader.read(new SourceText(path, TextFile.read(path).text()));
  }

  private Map<String, List<Path>> index() {
    Map<String, List<Path>> found = new HashMap<>();
    for (Path path : siblings()) {
      Matcher declared = PACKAGE.matcher(textOrNothing(path));
      while (declared.find()) {
        found
            .computeIfAbsent(
                declared.group(declared.group(1) == null ? 2 : 1), key -> new ArrayList<>())
            .add(path);
      }
    }
    return found;
  }

  /**
   * A neighbour that cannot be read matters only if a package is then missed, which is reported.
   */
  private static String textOrNothing(Path path) {
    try {
      return TextFile.read(path).text();
    } catch (ModelException unreadable) {
      return "";
    }
  }

  private List<Path> siblings() {
    try (Stream<Path> entries = Files.list(model.toAbsolutePath().getParent())) {
      return entries
          .filter(Files::isRegularFile)
          .map(Path::getFileName)
          .filter(
              name ->
                  name.toString().toLowerCase(Locale.ROOT).endsWith(".sysml")
                      && !name.equals(model.getFileName()))
          .sorted()
          .map(model::resolveSibling)
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }
}
