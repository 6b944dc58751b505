package org.hfg.design.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.TextFile;
import org.hfg.design.Prompts;
import org.hfg.language.ImportPaths;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;
import org.hfg.language.StandardLibrary;
import org.hfg.language.syntax.ParsedFile;
import org.hfg.model.HfgFactory;
import org.hfg.model.Model;
import org.hfg.model.query.Declarations;

/**
 * A {@code .hfg} file as diagrams see it. The text is the truth: tools change the text, the
 * elements follow it, and saving writes it. While the file has a syntax error, the elements are
 * those of its last good text, and nothing can be changed or saved.
 */
public final class ModelResource extends ResourceImpl {
  private static final URI LIBRARY =
      URI.createPlatformPluginURI("org.hfg.language/org/hfg/language/standard.hfg", false);

  private final Storage storage;
  private final Revisions revisions;

  /** The model before the last unload, whose elements diagrams still ask for by their old names. */
  private Model previous;

  private Map<String, EObject> renamed = Map.of();
  private String wanted;
  private NamePaths paths;
  private Snapshot snapshot;

  /** Forgets what was derived from the elements, at an edit and also at an undo. */
  private final class Watcher extends EContentAdapter {
    @Override
    public void notifyChanged(Notification notification) {
      super.notifyChanged(notification);
      if (!notification.isTouch()) {
        paths = null;
        snapshot = null;
      }
    }
  }

  public ModelResource(URI uri, Storage storage, Prompts prompts) {
    super(uri);
    this.storage = storage;
    this.revisions = new Revisions(storage, prompts);
  }

  /** The storage of a URI that is not in a workspace. */
  public static Storage onDisk(URI uri) {
    return new DiskStorage(
        uri.isFile() ? Path.of(uri.toFileString()) : StandardLibrary.file().source().path());
  }

  /** The resource of an element that a diagram shows, unless the element has been deleted. */
  public static Optional<ModelResource> of(EObject element) {
    return element.eResource() instanceof ModelResource resource
            && !resource.getContents().isEmpty()
        ? Optional.of(resource)
        : Optional.empty();
  }

  public Path path() {
    return storage.path();
  }

  public Model root() {
    return (Model) getContents().get(0);
  }

  public String text() {
    return root().getText();
  }

  /** Whether the file has every change that was made to the model. */
  public boolean isSaved() {
    return text().equals(revisions.base());
  }

  boolean isReadOnly() {
    return Boolean.TRUE.equals(
        resourceSet
            .getURIConverter()
            .getAttributes(uri, null)
            .get(URIConverter.ATTRIBUTE_READ_ONLY));
  }

  public boolean isLibrary() {
    return uri.equals(LIBRARY);
  }

  /** The first syntax error of the file, if the elements are those of an earlier text. */
  public Optional<org.hfg.core.source.Diagnostic> syntaxError() {
    return revisions.syntaxError();
  }

  public Snapshot snapshot() {
    Snapshot known = snapshot;
    if (known == null || !known.isCurrent()) {
      known = new Snapshot(this);
      snapshot = known;
    }
    return known;
  }

  /** Parses a text of this file, with the unsaved texts of its imports or with others for them. */
  ParsedModel parse(String text, Map<ModelResource, String> others) {
    return ModelLoader.load(
        new SourceText(path(), text),
        path -> {
          if (!Files.isRegularFile(path)) {
            return SourceProvider.DISK.read(path);
          }
          ModelResource imported = at(path);
          return new SourceText(path, others.getOrDefault(imported, imported.text()));
        });
  }

  ModelResource holding(ParsedFile file) {
    return file == StandardLibrary.file() ? loaded(LIBRARY) : at(file.source().path());
  }

  /** The loaded models of the session, this one among them. */
  List<ModelResource> neighbours() {
    return resourceSet.getResources().stream()
        .filter(
            each ->
                each instanceof ModelResource model
                    && !model.isLibrary()
                    && !model.getContents().isEmpty())
        .map(ModelResource.class::cast)
        .toList();
  }

  private ModelResource at(Path file) {
    Path identity = ImportPaths.identity(file);
    for (ModelResource known : neighbours()) {
      if (ImportPaths.identity(known.path()).equals(identity)) {
        return known;
      }
    }
    TextFile.read(file);
    URI target = URI.createFileURI(file.toAbsolutePath().toString());
    URI relative =
        target.deresolve(URI.createFileURI(path().toAbsolutePath().toString()), true, true, false);
    URI near = relative.resolve(uri);
    return loaded(resourceSet.getURIConverter().exists(near, null) ? near : target);
  }

  private ModelResource loaded(URI other) {
    Resource resource = resourceSet.getResource(other, false);
    if (resource == null) {
      // An import may have any extension, so the registry of factories is not asked.
      resource = new ModelResourceFactory(revisions.prompts()).createResource(other);
      resourceSet.getResources().add(resource);
    }
    return (ModelResource) resourceSet.getResource(other, true);
  }

  /** Makes a text the model's own, and the elements equal to what it says. */
  void show(String text) {
    root().setText(text);
    ParsedModel parsed = parse(text, Map.of());
    Map<Model, Matching> imports = new IdentityHashMap<>();
    new Mirror(root(), parsed.root())
        .link(
            target ->
                imports
                    .computeIfAbsent(
                        Declarations.file(target),
                        file -> new Matching(holding(parsed.fileOf(file)).root(), file))
                    .earlier(target));
  }

  @Override
  public void load(Map<?, ?> options) throws IOException {
    if (isLoaded()) {
      return;
    } else if (isLibrary()) {
      load(InputStream.nullInputStream(), options);
      return;
    }
    super.load(options);
    if (!wanted.equals(text())) {
      // Unsaved changes come back as an edit, so that the session knows that they are unsaved.
      show(wanted);
      setModified(true);
    }
    if (previous != null) {
      Matching matching = new Matching(previous, root());
      renamed = new HashMap<>();
      previous
          .eAllContents()
          .forEachRemaining(
              old -> renamed.put(EcoreUtil.getURI(old).fragment(), matching.later(old)));
      previous = null;
    }
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    Model root = HfgFactory.eINSTANCE.createModel();
    root.eAdapters().add(new Watcher());
    if (isLibrary()) {
      root.setText(StandardLibrary.file().source().text());
      new Mirror(root, StandardLibrary.file().root()).link(target -> null);
      getContents().add(root);
      return;
    }
    try {
      wanted =
          revisions.load(
              TextFile.decode(in.readAllBytes(), path()).text(),
              previous == null ? null : previous.getText());
    } catch (ModelException noText) {
      throw new IOException(noText.diagnostics().get(0).toString(), noText);
    }
    getContents().add(root);
    show(revisions.base());
  }

  @Override
  protected void doUnload() {
    if (!getContents().isEmpty()) {
      previous = root();
      previous.eAdapters().removeIf(Watcher.class::isInstance);
      paths = new NamePaths(previous);
    }
    super.doUnload();
    paths = null;
    snapshot = null;
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    if (!isLibrary() && !getContents().isEmpty()) {
      revisions.save(text());
      setModified(false);
    }
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(text().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public String getURIFragment(EObject element) {
    String path = paths().pathOf(element);
    return path == null ? "/-1" : path;
  }

  @Override
  public EObject getEObject(String fragment) {
    if (getContents().isEmpty()) {
      return null;
    }
    EObject found = paths().elementAt(fragment);
    return found == null ? renamed.get(fragment) : found;
  }

  private NamePaths paths() {
    NamePaths known = paths;
    if (known == null) {
      known = new NamePaths(root());
      paths = known;
    }
    return known;
  }
}
