package org.hfg.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.model.HfgPackage;
import org.hfg.model.query.Declarations;

/** Brings a model's diagnostics into its own file, which is the only one that its editor shows. */
public final class LocalDiagnostics {
  private LocalDiagnostics() {}

  /**
   * An error in another file moves to the import that leads there, or else to the system's name,
   * and says where it lies. A warning about an imported file is left to that file.
   */
  public static List<Diagnostic> of(ParsedModel model, List<Diagnostic> diagnostics) {
    SourceText own = model.file().source();
    List<Diagnostic> local = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      Optional<Span> line =
          diagnostic.span().source() == own
              ? Optional.empty()
              : importOf(model, diagnostic.span().source());
      if (diagnostic.span().source() == own) {
        local.add(diagnostic);
      } else if (diagnostic.isError() || line.isEmpty()) {
        local.add(moved(diagnostic, line.orElseGet(() -> fallback(model, diagnostic))));
      }
    }
    return local;
  }

  private static Diagnostic moved(Diagnostic diagnostic, Span to) {
    Span from = diagnostic.span();
    String place =
        from.source().path().getFileName() + (from.isWholeFile() ? "" : ", line " + from.line());
    return new Diagnostic(
        diagnostic.severity(),
        diagnostic.code(),
        "In " + place + ": " + diagnostic.message(),
        to,
        List.of(new Diagnostic.Note("It lies here.", from)),
        Optional.empty());
  }

  private static Optional<Span> importOf(ParsedModel model, SourceText source) {
    return model.root().getImports().stream()
        .filter(
            line ->
                line.getModel() != null
                    && Declarations.withImports(line.getModel()).stream()
                        .anyMatch(root -> model.fileOf(root).source() == source))
        .findFirst()
        .map(line -> model.span(line, HfgPackage.Literals.IMPORT__PATH));
  }

  private static Span fallback(ParsedModel model, Diagnostic diagnostic) {
    SourceText own = model.file().source();
    return diagnostic.notes().stream()
        .map(Diagnostic.Note::span)
        .filter(span -> span.source() == own)
        .findFirst()
        .or(() -> Declarations.system(model.root()).map(model::nameSpan))
        .orElse(own.span(0, 0));
  }
}
