package org.hfg.language.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.ImportPaths;
import org.hfg.language.StandardLibrary;
import org.hfg.language.scoping.Occurrence;
import org.hfg.language.syntax.ParsedFile;

/**
 * Finds one element in every model of a workspace. Each model is loaded on its own, so an element
 * is known across them by the place of its declaration.
 */
final class Search {
  /** A place in a file, however that was reached. */
  private record Place(Path file, int offset) {}

  private final Map<Path, Path> identities = new HashMap<>();
  private final List<Document> documents = new ArrayList<>();
  private final Set<Document> involved = new LinkedHashSet<>();
  private final Set<Place> declarations = new HashSet<>();
  private final Map<Place, Occurrence> found = new LinkedHashMap<>();

  Search(Document start, Occurrence name, Workspace workspace) {
    documents.add(start);
    Path own = place(start.source().span(0, 0)).file;
    for (Path path : new TreeSet<>(workspace.models())) {
      if (!ImportPaths.identity(path).equals(own)) {
        load(path, name.name(), workspace).ifPresent(documents::add);
      }
    }
    declarations.add(place(start.declaration(name.target())));
    // Operands of one name are one, so a model may tie further declarations to those found so far.
    for (int known = 0; known < declarations.size(); ) {
      known = declarations.size();
      documents.forEach(this::collect);
    }
  }

  private static Optional<Document> load(Path path, String name, Workspace workspace) {
    try {
      SourceText source = workspace.read(path);
      boolean oneSpelling = name.matches("\\w+");
      return oneSpelling && !source.text().contains(name)
          ? Optional.empty()
          : Optional.of(new Document(source, workspace));
    } catch (ModelException notAModel) {
      return Optional.empty();
    }
  }

  private void collect(Document document) {
    List<ParsedFile> files = new ArrayList<>(document.model().files());
    files.add(StandardLibrary.file());
    List<Occurrence> all =
        files.stream().flatMap(file -> document.occurrences(file).stream()).toList();
    for (Occurrence declared : all) {
      if (declared.isDeclaration() && declarations.contains(place(declared.span()))) {
        involved.add(document);
        all.stream().filter(each -> each.names(declared.target())).forEach(this::add);
      }
    }
  }

  private void add(Occurrence occurrence) {
    found.putIfAbsent(place(occurrence.span()), occurrence);
    if (occurrence.isDeclaration()) {
      declarations.add(place(occurrence.span()));
    }
  }

  private Place place(Span span) {
    return new Place(
        identities.computeIfAbsent(span.source().path(), ImportPaths::identity), span.offset());
  }

  List<Occurrence> occurrences() {
    return List.copyOf(found.values());
  }

  /** The models that can see the element. */
  Set<Document> involved() {
    return involved;
  }
}
