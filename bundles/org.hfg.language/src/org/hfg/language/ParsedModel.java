package org.hfg.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.scoping.Names;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.model.Model;
import org.hfg.model.query.Declarations;
import org.hfg.transform.ParameterOverride;
import org.hfg.transform.SourceLocator;
import org.hfg.transform.Transformer;
import org.hfg.transform.Translation;

/** A linked model with the files that it imports. Several threads may use it at once. */
public final class ParsedModel implements SourceLocator {
  private final List<ParsedFile> files;
  private final Map<Model, ParsedFile> byRoot = new IdentityHashMap<>();
  private final Names names;
  private final List<Diagnostic> diagnostics;
  private final boolean whole;

  ParsedModel(List<ParsedFile> files, Names names, List<Diagnostic> diagnostics, boolean whole) {
    this.files = files;
    this.names = names;
    this.whole = whole;
    files.forEach(file -> byRoot.put(file.root(), file));
    byRoot.put(StandardLibrary.file().root(), StandardLibrary.file());
    this.diagnostics = inOrder(diagnostics);
  }

  /** The model. Where the text has syntax errors, it holds the declarations that are sound. */
  public Model root() {
    return file().root();
  }

  /** The file that was loaded. */
  public ParsedFile file() {
    return files.get(0);
  }

  /** The file that was loaded and then those that it imports, without the standard library. */
  public List<ParsedFile> files() {
    return files;
  }

  /** The file in which an element is written. */
  public ParsedFile fileOf(EObject element) {
    return byRoot.get(Declarations.file(element));
  }

  public Names names() {
    return names;
  }

  /** What is wrong with the syntax, the imports and the references. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * Translates the model. The result's diagnostics are all there are, {@link #diagnostics}
   * included.
   *
   * @param overrides values for parameters, by their paths, as a model would write them
   */
  public Translation translate(Map<String, String> overrides) {
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    List<ParameterOverride> values = Overrides.parse(overrides, all);
    if (!whole || values.size() < overrides.size()) {
      return new Translation(Optional.empty(), inOrder(all), List.of());
    }
    Translation translation = Transformer.translate(root(), this, values);
    all.addAll(translation.diagnostics());
    boolean sound = all.stream().noneMatch(Diagnostic::isError);
    return new Translation(
        translation.system().filter(system -> sound), inOrder(all), translation.parameters());
  }

  /** Sorts by file and place. What lies in no model file, such as a series, comes last. */
  private List<Diagnostic> inOrder(List<Diagnostic> unordered) {
    List<SourceText> sources = files.stream().map(ParsedFile::source).toList();
    return unordered.stream()
        .sorted(
            Comparator.<Diagnostic>comparingInt(
                    each ->
                        Math.floorMod(sources.indexOf(each.span().source()), sources.size() + 1))
                .thenComparingInt(each -> each.span().offset()))
        .toList();
  }

  @Override
  public Span span(EObject element) {
    return fileOf(element).map().span(element);
  }

  @Override
  public Span span(EObject element, EStructuralFeature feature) {
    return span(element, feature, 0);
  }

  @Override
  public Span span(EObject element, EStructuralFeature feature, int index) {
    return fileOf(element).map().span(element, feature, index);
  }

  /** The name of an element where it is declared, or all of it if it has none. */
  public Span nameSpan(EObject element) {
    return fileOf(element).map().nameSpan(element);
  }
}
