package org.hfg.language.ide;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.StandardLibrary;
import org.hfg.language.scoping.Occurrence;

/** Leads from a name to its declaration, and to its uses in all files. */
public final class Navigation {
  /** A stretch of text that leads to another, perhaps in another file. */
  public record Link(Span from, Span to) {}

  private Navigation() {}

  /** The declaration of the name at an offset, or the start of the file that is named there. */
  public static Optional<Link> definition(Document document, int offset) {
    return document
        .occurrenceAt(offset)
        .map(name -> new Link(name.span(), document.declaration(name.target())))
        .or(
            () ->
                document
                    .map()
                    .mentionAt(offset)
                    .flatMap(
                        mention ->
                            Document.fileNamed(mention)
                                .filter(Files::isRegularFile)
                                .map(file -> new Link(mention.span(), Span.ofFile(file)))));
  }

  /** Where the element named at an offset is declared and used in this file alone. */
  public static List<Occurrence> inFile(Document document, int offset) {
    return document
        .occurrenceAt(offset)
        .map(
            name ->
                document.occurrences(document.model().file()).stream()
                    .filter(each -> each.names(name.target()))
                    .toList())
        .orElse(List.of());
  }

  /** Where the element named at an offset is declared and used, in all models. */
  public static List<Occurrence> references(Document document, int offset, Workspace workspace) {
    return document
        .occurrenceAt(offset)
        .map(name -> new Search(document, name, workspace).occurrences())
        .orElse(List.of());
  }

  /** The file to open for a span. The standard library has none, so it is copied into a folder. */
  public static Path fileOf(Span span, Path folderForLibrary) throws IOException {
    SourceText source = span.source();
    if (source != StandardLibrary.file().source()) {
      return source.path().toAbsolutePath();
    }
    Path copy = folderForLibrary.resolve(source.path());
    byte[] bytes = source.text().getBytes(StandardCharsets.UTF_8);
    if (!Files.exists(copy) || !Arrays.equals(bytes, Files.readAllBytes(copy))) {
      copy.toFile().setWritable(true);
      Files.write(copy, bytes).toFile().setReadOnly();
    }
    return copy;
  }
}
