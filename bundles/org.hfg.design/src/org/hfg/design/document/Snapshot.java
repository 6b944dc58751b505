package org.hfg.design.document;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Diagnostic;
import org.hfg.language.ParsedModel;
import org.hfg.language.StandardLibrary;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.model.Model;
import org.hfg.model.query.Declarations;

/** A model as it is written at one moment, tied to the elements that diagrams show. */
public final class Snapshot {
  private final ParsedModel parsed;
  private final Map<Model, Matching> matchings = new IdentityHashMap<>();
  private final Map<ModelResource, String> texts = new LinkedHashMap<>();
  private List<Diagnostic> diagnostics;

  Snapshot(ModelResource home) {
    parsed = home.parse(home.text(), Map.of());
    List<ParsedFile> files = new ArrayList<>(parsed.files());
    files.add(StandardLibrary.file());
    for (ParsedFile file : files) {
      ModelResource resource = home.holding(file);
      texts.put(resource, resource.text());
      Matching matching = new Matching(resource.root(), file.root());
      matchings.put(resource.root(), matching);
      matchings.put(file.root(), matching);
    }
  }

  boolean isCurrent() {
    return texts.entrySet().stream()
        .allMatch(
            read ->
                read.getKey().isLoaded()
                    && read.getValue().equals(read.getKey().text())
                    && matchings.containsKey(read.getKey().root()));
  }

  public ParsedModel parsed() {
    return parsed;
  }

  /** The parsed version of an element that diagrams show. */
  public Optional<EObject> written(EObject shown) {
    return Optional.ofNullable(matchings.get(Declarations.file(shown)))
        .map(matching -> matching.later(shown));
  }

  /** The version of a parsed element that diagrams show. */
  public Optional<EObject> shown(EObject written) {
    return Optional.ofNullable(matchings.get(Declarations.file(written)))
        .map(matching -> matching.earlier(written));
  }

  /** All that {@code hfg check} would say of the text. */
  public synchronized List<Diagnostic> diagnostics() {
    if (diagnostics == null) {
      diagnostics = parsed.translate(Map.of()).diagnostics();
    }
    return diagnostics;
  }
}
