package org.hfg.language;

import java.util.ArrayList;
import java.util.List;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.language.scoping.Linker;
import org.hfg.language.scoping.Names;
import org.hfg.language.syntax.ParsedFile;

/** Parses a model and the files that it imports, and links their references. */
public final class ModelLoader {
  private ModelLoader() {}

  /** Loads any text: what is wrong with it is in the result. Several threads may call at once. */
  public static ParsedModel load(SourceText text, SourceProvider files) {
    Imports imports = new Imports(text, files);
    List<Diagnostic> diagnostics = new ArrayList<>(imports.diagnostics());
    boolean whole = diagnostics.isEmpty();
    Names names = new Names();
    for (ParsedFile file : imports.files()) {
      file.root().setLibrary(StandardLibrary.file().root());
    }

    Linker linker = new Linker(names, imports.files());
    linker.link();
    // Where a file or a declaration is missing, sound references would look wrong.
    if (whole) {
      diagnostics.addAll(linker.diagnostics());
    }
    return new ParsedModel(imports.files(), names, diagnostics, whole);
  }
}
