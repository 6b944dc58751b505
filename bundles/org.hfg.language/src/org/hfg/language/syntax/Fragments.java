package org.hfg.language.syntax;

import java.nio.file.Path;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.model.Expression;
import org.hfg.model.Parameter;

/** Parses pieces of the language that stand outside any file. */
public final class Fragments {
  private Fragments() {}

  /**
   * A value that belongs to no model, or a {@link ModelException} that says why the text is none.
   */
  public static Expression expression(String text) {
    SourceText source = new SourceText(Path.of("value"), "param value = " + text + "\n;");
    ParsedFile file = ParsedFile.of(source);
    if (!file.syntaxErrors().isEmpty()) {
      Diagnostic first = file.syntaxErrors().get(0);
      throw ModelException.wrongInput(
          first.code(),
          first.span(),
          first
              .message()
              .replace(", but found ';'", "")
              .replace("Expected ';'", "Expected the end of the value"));
    } else if (file.root().eContents().size() > 1) {
      throw ModelException.wrongInput(
          "syntax", source.span(0, 0), "Expected one value, with no ';' in it.");
    }
    Parameter parameter = (Parameter) file.root().getMembers().get(0);
    Expression value = parameter.getValue();
    parameter.setValue(null);
    return value;
  }
}
