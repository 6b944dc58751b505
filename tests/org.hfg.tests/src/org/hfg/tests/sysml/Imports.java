package org.hfg.tests.sysml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hfg.api.engine.ImportedText;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.tests.Models;

/** Imports the small files of these tests. */
final class Imports {
  private Imports() {}

  static String fixture(String name) throws IOException {
    try (InputStream in = Imports.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The import of a file, which must pass the check. */
  static ImportedText of(Path file) {
    ImportedText imported = ImportedText.of(file, Optional.empty());
    Models.of(imported.text());
    return imported;
  }

  /** What the system holds, on one line. */
  static String body(ImportedText imported) {
    String text = imported.text();
    return oneLine(
        text.substring(text.indexOf('{', text.indexOf("\nsystem ")) + 1, text.lastIndexOf('}')));
  }

  static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  static List<String> warnings(ImportedText imported) {
    return imported.warnings().stream().map(Diagnostic::message).toList();
  }

  static Diagnostic refusal(Path file, String code, String words) {
    Diagnostic error =
        assertThrows(ModelException.class, () -> ImportedText.of(file, Optional.empty()))
            .diagnostics()
            .get(0);
    assertEquals(code, error.code(), error.message());
    assertTrue(error.message().contains(words), error.message());
    return error;
  }
}
