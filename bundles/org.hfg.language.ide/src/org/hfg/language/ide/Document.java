package org.hfg.language.ide;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.ImportPaths;
import org.hfg.language.LocalDiagnostics;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;
import org.hfg.language.scoping.Occurrence;
import org.hfg.language.scoping.Occurrences;
import org.hfg.language.syntax.Mention;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.language.syntax.SourceMap;
import org.hfg.model.Call;
import org.hfg.model.Capability;
import org.hfg.model.HfgPackage;
import org.hfg.model.Import;
import org.hfg.model.StringLiteral;
import org.hfg.transform.Translation;

/**
 * One state of a file in an editor, as the resource that the services are given. It never changes.
 * The {@link ModelLoader} fills it, so it has the command's model and messages, and no node model.
 */
public final class Document extends XtextResource {
  private final SourceProvider files;
  private final ParsedModel model;
  private final Occurrences occurrences;
  private Translation translation;

  /** Parses and links a text. Translating it waits until something asks for the result. */
  public Document(SourceText source, SourceProvider files) {
    super(URI.createURI(source.path().toUri().toString()));
    this.files = files;
    this.model = ModelLoader.load(source, files);
    this.occurrences = new Occurrences(model.names());
    getContents().add(model.root());
  }

  /** Where its imports were read from. */
  public SourceProvider files() {
    return files;
  }

  public SourceText source() {
    return model.file().source();
  }

  public ParsedModel model() {
    return model;
  }

  public SourceMap map() {
    return model.file().map();
  }

  public synchronized Translation translation() {
    if (translation == null) {
      translation = model.translate(Map.of());
    }
    return translation;
  }

  /** The messages that {@code hfg check} gives, each placed in this file. */
  public List<org.hfg.core.source.Diagnostic> diagnostics() {
    return LocalDiagnostics.of(model, translation().diagnostics());
  }

  /** The occurrences of names in this file or in one that it imports. */
  public List<Occurrence> occurrences(ParsedFile file) {
    return occurrences.in(file);
  }

  public Optional<Occurrence> occurrenceAt(int offset) {
    return occurrences.at(model.file(), offset);
  }

  /** Where an element's name, or a capability's label, is declared. */
  public Span declaration(EObject target) {
    return target instanceof Capability capability && capability.getLabel() != null
        ? model.span(target, HfgPackage.Literals.CAPABILITY__LABEL)
        : model.nameSpan(target);
  }

  /** The files that this one's messages hang on: its imports, missing ones too, and its series. */
  public Set<Path> dependencies() {
    Set<Path> paths = new HashSet<>();
    for (ParsedFile file : model.files()) {
      for (Mention mention : file.map().mentions()) {
        fileNamed(mention).map(ImportPaths::identity).ifPresent(paths::add);
      }
    }
    return paths;
  }

  /** The file that an import, or the first argument of a call, names. */
  static Optional<Path> fileNamed(Mention mention) {
    boolean names =
        mention.owner() instanceof Import
            || mention.owner() instanceof StringLiteral text
                && text.eContainer() instanceof Call call
                && call.getArguments().get(0) == text;
    return names
        ? ImportPaths.resolve(mention.span().source().path(), (String) mention.value())
        : Optional.empty();
  }
}
