package org.hfg.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.hfg.core.source.SourceText;
import org.hfg.language.scoping.Linker;
import org.hfg.language.scoping.Names;
import org.hfg.language.syntax.ParsedFile;

/** The domains and part types that every model sees, read once from the text that defines them. */
public final class StandardLibrary {
  private static final String NAME = "standard.hfg";
  private static final ParsedFile FILE = load();

  private StandardLibrary() {}

  /** The library, which all models share and none may change. */
  public static ParsedFile file() {
    return FILE;
  }

  private static ParsedFile load() {
    try (InputStream in = StandardLibrary.class.getResourceAsStream(NAME)) {
      ParsedFile file =
          ParsedFile.of(
              new SourceText(Path.of(NAME), new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      new Linker(new Names(), List.of(file)).link();
      return file;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
