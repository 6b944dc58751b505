package org.hfg.language.format;

import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.language.syntax.ParsedFile;

/**
 * Lays a model out in the one standard way. It changes only the space between tokens, and pasted
 * signs into plain ones. Comments, groups between blank lines, bodies on one line, breaks inside a
 * declaration and the kind of line end all stay, and formatting twice changes nothing more.
 */
public final class ModelFormatter {
  private ModelFormatter() {}

  /** The formatted text, or a {@link ModelException} with the syntax errors of the source. */
  public static String format(SourceText source) {
    ParsedFile file = ParsedFile.of(source);
    if (!file.syntaxErrors().isEmpty()) {
      throw new ModelException(ModelException.Kind.WRONG_INPUT, file.syntaxErrors());
    }
    return new Layout(file).text();
  }
}
