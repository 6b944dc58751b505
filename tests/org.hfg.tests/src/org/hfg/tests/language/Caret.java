package org.hfg.tests.language;

import java.nio.file.Path;
import org.hfg.core.source.SourceText;
import org.hfg.language.SourceProvider;
import org.hfg.language.ide.Document;

/** A text with a caret, which a test marks with a bar. */
record Caret(Document document, int offset) {
  static Caret in(String marked) {
    return in(Path.of("model.hfg"), marked);
  }

  static Caret in(Path path, String marked) {
    return new Caret(
        new Document(new SourceText(path, marked.replace("|", "")), SourceProvider.DISK),
        marked.indexOf('|'));
  }

  String text() {
    return document.source().text();
  }
}
