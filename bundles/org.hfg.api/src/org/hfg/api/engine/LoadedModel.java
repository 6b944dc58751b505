package org.hfg.api.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.TextFile;
import org.hfg.exchange.Importers;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;
import org.hfg.transform.ParameterOverride;
import org.hfg.transform.Translation;

/**
 * A model that was parsed once and checked with some parameter values. Wrong input never throws.
 */
public final class LoadedModel {
  /** The code of the error for a library, ours or another tool's, where a system is needed. */
  private static final String NO_SYSTEM = "no-system";

  private final Path path;
  private final Optional<ParsedModel> parsed;
  private final List<Diagnostic> readingMessages;
  private final Map<String, String> overrides;
  private final Translation translation;

  private LoadedModel(
      Path path,
      Optional<ParsedModel> parsed,
      List<Diagnostic> readingMessages,
      Map<String, String> overrides) {
    this.path = path;
    this.parsed = parsed;
    this.readingMessages = readingMessages;
    this.overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    this.translation =
        parsed
            .map(model -> model.translate(overrides))
            .orElse(new Translation(Optional.empty(), List.of(), List.of()));
  }

  /**
   * Reads a model, ours or another tool's, giving parameters other values as {@code --set} does.
   */
  public static LoadedModel read(Path path, Map<String, String> overrides) {
    try {
      if (Importers.hasForeignName(path)) {
        return imported(path, overrides);
      }
      return of(new SourceText(path, TextFile.read(path).text()), SourceProvider.DISK, overrides);
    } catch (ModelException unreadable) {
      return new LoadedModel(path, Optional.empty(), unreadable.diagnostics(), overrides);
    }
  }

  /** Messages about an imported model count the lines of its text, so they name no real file. */
  private static LoadedModel imported(Path path, Map<String, String> overrides) {
    ImportedText imported = ImportedText.of(path, Optional.empty());
    SourceText text =
        new SourceText(path.resolveSibling(path.getFileName() + " (as imported)"), imported.text());
    return new LoadedModel(
        path,
        Optional.of(ModelLoader.load(text, SourceProvider.DISK)),
        imported.warnings(),
        overrides);
  }

  /** Takes a model from text, such as an editor's, with its imports from the given files. */
  public static LoadedModel of(
      SourceText text, SourceProvider files, Map<String, String> overrides) {
    return new LoadedModel(
        text.path(), Optional.of(ModelLoader.load(text, files)), List.of(), overrides);
  }

  /** The same model with further parameter values. It is not parsed again. */
  public LoadedModel with(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(overrides);
    all.putAll(more);
    return new LoadedModel(path, parsed, readingMessages, all);
  }

  public Path path() {
    return path;
  }

  public Map<String, String> overrides() {
    return overrides;
  }

  /** The parsed text, unless the file could not be read. */
  public Optional<ParsedModel> parsed() {
    return parsed;
  }

  public List<Diagnostic> diagnostics() {
    return Stream.concat(readingMessages.stream(), translation.diagnostics().stream()).toList();
  }

  public boolean hasErrors() {
    return diagnostics().stream().anyMatch(Diagnostic::isError);
  }

  /** Whether nothing is wrong with the file except that it has no system. */
  public boolean isLibrary() {
    return system().isEmpty()
        && diagnostics().stream()
            .filter(Diagnostic::isError)
            .allMatch(error -> error.code().equals(NO_SYSTEM));
  }

  /** Whether there are errors, all of which lie in the given parameter values. */
  public boolean isWrongCall() {
    return hasErrors()
        && diagnostics().stream()
            .filter(Diagnostic::isError)
            .allMatch(error -> error.span().equals(ParameterOverride.CALL));
  }

  /** The checked system, unless the model has errors or is a library of blocks alone. */
  public Optional<SystemModel> system() {
    return hasErrors() ? Optional.empty() : translation.system();
  }

  /** The checked system, or a {@link ModelException} with every message about the model. */
  public SystemModel requireSystem() {
    if (hasErrors()) {
      throw new ModelException(
          isWrongCall() ? ModelException.Kind.WRONG_CALL : ModelException.Kind.WRONG_INPUT,
          diagnostics());
    }
    return system()
        .orElseThrow(
            () ->
                ModelException.wrongInput(
                    NO_SYSTEM,
                    Span.ofFile(path),
                    "This file has no system; write one as 'system Name { … }', or name a file that imports this one."));
  }
}
