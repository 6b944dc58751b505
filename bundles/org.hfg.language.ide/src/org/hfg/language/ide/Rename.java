package org.hfg.language.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Words;
import org.hfg.language.ImportPaths;
import org.hfg.language.SourceProvider;
import org.hfg.language.StandardLibrary;
import org.hfg.language.scoping.Occurrence;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.Scanner;

/** Renames an element in every model, unless that would change what any name means. */
public final class Rename {
  private static final String CODE = "cannot-rename";

  private Rename() {}

  /** The name at an offset, or a {@link ModelException} that says why it cannot be renamed. */
  public static Occurrence prepare(Document document, int offset) {
    requireSound(document);
    Occurrence name =
        document
            .occurrenceAt(offset)
            .orElseThrow(
                () ->
                    ModelException.wrongInput(
                        CODE,
                        document.source().span(offset, 0),
                        "There is no declared name here to rename."));
    if (document.model().fileOf(name.target()) == StandardLibrary.file()) {
      throw ModelException.wrongInput(
          CODE,
          name.span(),
          Words.quote(name.name()) + " belongs to the standard library and cannot be renamed.");
    }
    return name;
  }

  /**
   * The edits for each file, or a {@link ModelException} that says why there are none.
   *
   * @param written the new name, with or without the quotes that it needs
   */
  public static Map<Path, List<Edit>> edits(
      Document document, int offset, String written, Workspace workspace) {
    Occurrence name = prepare(document, offset);
    String newName = unquoted(written.strip());
    if (newName.isEmpty()) {
      throw ModelException.wrongInput(CODE, name.span(), "A name cannot be empty.");
    }
    Search search = new Search(document, name, workspace);
    Map<Path, List<Edit>> edits = new TreeMap<>();
    for (Occurrence each : search.occurrences()) {
      edits
          .computeIfAbsent(
              ImportPaths.identity(each.span().source().path()), file -> new ArrayList<>())
          .add(new Edit(each.span(), Literals.writeName(newName)));
    }
    SourceProvider renamed = path -> edited(path, edits, workspace);
    for (Document before : search.involved()) {
      requireSound(before);
      Document after = new Document(renamed.read(before.source().path()), renamed);
      if (after.model().diagnostics().size() > before.model().diagnostics().size()
          || !meaning(before).equals(meaning(after))) {
        throw ModelException.wrongInput(
            CODE,
            name.span(),
            "The name "
                + Words.quote(newName)
                + " is already in use in "
                + before.source().path().getFileName()
                + ", so "
                + Words.quote(name.name())
                + " cannot take it.");
      }
    }
    Map<Path, List<Edit>> byPath = new TreeMap<>();
    edits.values().forEach(inFile -> byPath.put(inFile.get(0).span().source().path(), inFile));
    return byPath;
  }

  private static String unquoted(String written) {
    Scanner scanner = Scanner.compact(written);
    boolean oneName = scanner.next().isName() && scanner.end() == written.length();
    return oneName ? Literals.name(written) : written;
  }

  private static SourceText edited(Path path, Map<Path, List<Edit>> edits, SourceProvider files) {
    List<Edit> inFile = edits.get(ImportPaths.identity(path));
    return inFile == null
        ? files.read(path)
        : new SourceText(path, Edit.apply(inFile.get(0).span().source().text(), inFile));
  }

  /** A declaration with a syntax error is not in the model, and would keep the old name. */
  private static void requireSound(Document document) {
    document.model().files().stream()
        .flatMap(file -> file.syntaxErrors().stream())
        .findFirst()
        .ifPresent(
            error -> {
              throw ModelException.wrongInput(
                  CODE,
                  error.span(),
                  "Mend the syntax error on line "
                      + error.span().line()
                      + " of "
                      + error.span().source().path().getFileName()
                      + " before renaming.");
            });
  }

  /** For each written name, the number of its target in the order of first appearance. */
  private static List<Integer> meaning(Document document) {
    Map<Object, Integer> numbers = new HashMap<>();
    return document.model().files().stream()
        .flatMap(file -> document.occurrences(file).stream())
        .map(each -> numbers.computeIfAbsent(each.identity(), target -> numbers.size()))
        .toList();
  }
}
