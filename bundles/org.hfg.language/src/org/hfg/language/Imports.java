package org.hfg.language;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.model.HfgPackage;
import org.hfg.model.Import;

/** Reads a file and all that it imports, each once, and ties each import to its file. */
final class Imports {
  private final SourceProvider provider;
  private final Map<Path, ParsedFile> files = new LinkedHashMap<>();
  private final List<ParsedFile> open = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  Imports(SourceText text, SourceProvider provider) {
    this.provider = provider;
    load(text);
  }

  /** The files, the importing one first. */
  List<ParsedFile> files() {
    return List.copyOf(files.values());
  }

  /** The syntax errors of all files, and the imports that failed. */
  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  private ParsedFile load(SourceText text) {
    ParsedFile file = ParsedFile.of(text);
    files.put(ImportPaths.identity(text.path()), file);
    diagnostics.addAll(file.syntaxErrors());
    open.add(file);
    for (Import line : file.root().getImports()) {
      Span span = file.map().span(line, HfgPackage.Literals.IMPORT__PATH, 0);
      try {
        line.setModel(imported(line.getPath(), span).root());
      } catch (ModelException failure) {
        diagnostics.addAll(failure.diagnostics());
      }
    }
    open.remove(open.size() - 1);
    return file;
  }

  private ParsedFile imported(String written, Span span) {
    Path path =
        ImportPaths.resolve(span.source().path(), written)
            .orElseThrow(
                () ->
                    ModelException.wrongInput(
                        "unreadable-import", span, "This is not a valid name for a file."));
    ParsedFile known = files.get(ImportPaths.identity(path));
    if (known != null && open.contains(known)) {
      throw ModelException.wrongInput("import-cycle", span, cycle(known));
    } else if (known == null && open.size() >= Limits.NESTING) {
      throw ModelException.wrongInput(
          "too-deep",
          span,
          "Imports are nested more deeply than the limit of " + Limits.NESTING + " files.");
    }
    return known == null ? load(read(path, written, span)) : known;
  }

  private SourceText read(Path path, String written, Span span) {
    try {
      return provider.read(path);
    } catch (ModelException failure) {
      String reason = failure.diagnostics().get(0).message().replaceFirst("^This file", "It");
      Optional<String> near = ImportPaths.near(path, written);
      Diagnostic error =
          Diagnostic.error(
              "unreadable-import",
              span,
              Files.notExists(path)
                  ? "There is no file "
                      + Words.quote(written)
                      + " to import"
                      + near.map(name -> "; did you mean " + Words.quote(name) + "?").orElse(".")
                  : "The file " + Words.quote(written) + " cannot be imported. " + reason);
      throw ModelException.wrongInput(
          near.map(name -> error.withReplacement(Literals.writeString(name))).orElse(error));
    }
  }

  private String cycle(ParsedFile first) {
    String start = name(first);
    List<ParsedFile> others = open.subList(open.indexOf(first) + 1, open.size());
    return others.isEmpty()
        ? "The file " + start + " imports itself, which is a cycle."
        : others.stream()
            .map(Imports::name)
            .collect(
                Collectors.joining(
                    ", which imports ",
                    "The imports form a cycle: " + start + " imports ",
                    ", which imports " + start + "."));
  }

  private static String name(ParsedFile file) {
    return Words.quote(String.valueOf(file.source().path().getFileName()));
  }
}
