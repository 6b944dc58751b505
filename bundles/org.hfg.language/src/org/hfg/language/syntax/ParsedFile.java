package org.hfg.language.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.model.Model;

/**
 * One file, parsed but not linked.
 *
 * @param root all of the file, or where it has syntax errors, the declarations that are sound
 */
public record ParsedFile(Model root, SourceMap map, List<Diagnostic> syntaxErrors) {
  /** Parses any text. One that is past a limit gives an empty model and says why. */
  public static ParsedFile of(SourceText source) {
    try {
      Tokens tokens = Tokens.of(source);
      Optional<Diagnostic> tooDeep = Nesting.check(tokens);
      if (tooDeep.isPresent()) {
        return empty(source, List.of(tooDeep.get()));
      }
      return new ModelBuilder(tokens).build().orElseGet(() -> mended(tokens));
    } catch (ModelException tooLarge) {
      return empty(source, tooLarge.diagnostics());
    }
  }

  private static ParsedFile mended(Tokens tokens) {
    Recovery recovery = Recovery.of(tokens);
    ParsedFile sound = new ModelBuilder(recovery.mended()).build().orElseThrow();
    List<Diagnostic> errors = new ArrayList<>(recovery.errors());
    errors.addAll(sound.syntaxErrors);
    errors.sort(Comparator.comparingInt(error -> error.span().offset()));
    return new ParsedFile(sound.root, sound.map, errors);
  }

  private static ParsedFile empty(SourceText source, List<Diagnostic> errors) {
    ParsedFile nothing = of(new SourceText(source.path(), ""));
    return new ParsedFile(nothing.root, nothing.map, errors);
  }

  public SourceText source() {
    return map.tokens().source();
  }
}
