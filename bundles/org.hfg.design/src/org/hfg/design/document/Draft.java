package org.hfg.design.document;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.design.Refusal;
import org.hfg.design.text.Patch;
import org.hfg.language.ParsedModel;
import org.hfg.language.StandardLibrary;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.model.Model;
import org.hfg.model.query.Declarations;

/**
 * An edit in the making. Each step patches the text and parses it again; nothing that diagrams show
 * changes before {@link #commit}, so an edit that is refused half way leaves no trace.
 */
public final class Draft {
  private final ModelResource home;
  private final Map<ModelResource, String> texts = new LinkedHashMap<>();
  private final Map<ModelResource, ParsedModel> models = new HashMap<>();
  private final Map<Model, ModelResource> origins = new IdentityHashMap<>();
  private final Map<List<Model>, Matching> matchings = new HashMap<>();

  /** A draft of the file that holds an element of a diagram. */
  public Draft(EObject element) {
    home =
        ModelResource.of(element)
            .orElseThrow(() -> new Refusal("This element is no longer in the model."));
    if (home.isLibrary()) {
      throw new Refusal("The standard library cannot be changed.");
    }
  }

  /** The model with the changes so far. */
  public ParsedModel model() {
    return model(home);
  }

  private ParsedModel model(ModelResource resource) {
    return models.computeIfAbsent(
        resource,
        key -> {
          ParsedModel model =
              texts.isEmpty()
                  ? key.snapshot().parsed()
                  : key.parse(texts.getOrDefault(key, key.text()), texts);
          model.files().forEach(file -> origins.put(file.root(), key.holding(file)));
          return model;
        });
  }

  /** The element of {@link #model} that stands for one of a diagram or of an earlier step. */
  public <T extends EObject> T find(T element) {
    return find(element, model())
        .orElseThrow(
            () -> new Refusal("This element is not part of " + name(home) + " or its imports."));
  }

  @SuppressWarnings("unchecked")
  private <T extends EObject> Optional<T> find(T element, ParsedModel model) {
    Model root = Declarations.file(element);
    ModelResource origin = ModelResource.of(element).orElse(origins.get(root));
    Stream<Model> candidates =
        origin == null || origin.isLibrary()
            ? Stream.of(StandardLibrary.file().root())
            : model.files().stream()
                .map(ParsedFile::root)
                .filter(each -> origins.get(each) == origin);
    return candidates
        .findFirst()
        .filter(current -> root != null)
        .map(
            current ->
                current == root
                    ? element
                    : (T)
                        matchings
                            .computeIfAbsent(
                                List.of(root, current), key -> new Matching(root, current))
                            .later(element));
  }

  /** Makes one step in the draft's own file. */
  public void change(Consumer<Patch> step) {
    Patch patch = new Patch(model());
    step.accept(patch);
    accept(Map.of(home, patch.result()));
  }

  /** Makes one step in each file of the session that sees an element, given that file's version. */
  public <T extends EObject> void changeUsers(T element, BiConsumer<Patch, T> step) {
    Map<ModelResource, String> changed = new LinkedHashMap<>();
    for (ModelResource resource : home.neighbours()) {
      ParsedModel model = model(resource);
      find(element, model)
          .ifPresent(
              seen -> {
                Patch patch = new Patch(model);
                step.accept(patch, seen);
                if (!patch.result().equals(model.file().source().text())) {
                  changed.put(resource, patch.result());
                }
              });
    }
    accept(changed);
  }

  private void accept(Map<ModelResource, String> changed) {
    changed.keySet().forEach(Draft::checkWritable);
    texts.putAll(changed);
    models.clear();
    for (ModelResource resource : changed.keySet()) {
      model(resource).file().syntaxErrors().stream()
          .findFirst()
          .ifPresent(
              error -> {
                throw new Refusal(error.message());
              });
    }
  }

  /** Gives the files their new texts, unless that would add an unknown or a repeated name. */
  public void commit() {
    texts.entrySet().removeIf(change -> change.getValue().equals(change.getKey().text()));
    texts.keySet().forEach(this::checkNames);
    // An imported file goes first, so that those who use it find its new elements.
    List<ModelResource> changed =
        texts.keySet().stream()
            .sorted(Comparator.comparingInt(resource -> model(resource).files().size()))
            .toList();
    for (ModelResource resource : changed) {
      resource.show(texts.get(resource));
      resource.setModified(true);
    }
  }

  private void checkNames(ModelResource resource) {
    List<Diagnostic> before = resource.snapshot().parsed().diagnostics();
    List<Diagnostic> after = model(resource).diagnostics();
    if (after.size() > before.size()) {
      Set<String> known = before.stream().map(Diagnostic::message).collect(Collectors.toSet());
      throw new Refusal(
          after.stream()
              .map(Diagnostic::message)
              .filter(message -> !known.contains(message))
              .findFirst()
              .orElse(after.get(0).message()));
    }
  }

  private static void checkWritable(ModelResource resource) {
    resource
        .syntaxError()
        .ifPresent(
            error -> {
              throw new Refusal(
                  name(resource)
                      + " has a syntax error in line "
                      + error.span().line()
                      + "; mend it in the text first.");
            });
    // Sirius passes over such a file when it saves, and says nothing.
    if (resource.isReadOnly()) {
      throw new Refusal(name(resource) + " is read-only, so a change could not be saved.");
    }
  }

  private static String name(ModelResource resource) {
    return Words.quote(resource.path().getFileName().toString());
  }
}
