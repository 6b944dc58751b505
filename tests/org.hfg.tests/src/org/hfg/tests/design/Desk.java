package org.hfg.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.TextFile;
import org.hfg.design.Prompts;
import org.hfg.design.document.ModelResource;
import org.hfg.design.document.ModelResourceFactory;
import org.hfg.design.services.EdgeServices;
import org.hfg.design.services.ElementServices;
import org.hfg.design.services.StyleServices;
import org.hfg.model.EngineeringSystem;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.model.Terminal;
import org.hfg.model.query.Declarations;

/** A model file as a diagram holds it, with a user who gives prepared answers. */
final class Desk implements Prompts {
  final ElementServices elements = new ElementServices(this);
  final EdgeServices edges = new EdgeServices(this);
  final StyleServices styles = new StyleServices();
  final List<String> told = new ArrayList<>();
  final Path file;
  final ModelResource resource;

  private final Deque<String> answers = new ArrayDeque<>();
  private final ResourceSet session = new ResourceSetImpl();
  private Function<List<String>, Optional<String>> chooser = choices -> Optional.empty();

  Desk(Path file) {
    this.file = file;
    session
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("hfg", new ModelResourceFactory(this));
    resource = (ModelResource) session.getResource(URI.createFileURI(file.toString()), true);
  }

  static Desk of(Path folder, String text) {
    return new Desk(write(folder.resolve("model.hfg"), text));
  }

  static Path write(Path file, String text) {
    AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    return file;
  }

  Desk answering(String... texts) {
    answers.addAll(List.of(texts));
    return this;
  }

  /** How the user chooses once the prepared answers have run out. */
  void choosing(Function<List<String>, Optional<String>> how) {
    chooser = how;
  }

  @Override
  public Optional<String> ask(String question, String proposal) {
    return Optional.ofNullable(answers.poll());
  }

  @Override
  public Optional<String> choose(String question, List<String> choices) {
    if (answers.isEmpty()) {
      return chooser.apply(choices);
    }
    assertTrue(choices.contains(answers.peek()), () -> answers.peek() + " is not among " + choices);
    return Optional.of(answers.poll());
  }

  @Override
  public void tell(String message) {
    told.add(message);
  }

  Model root() {
    return resource.root();
  }

  EngineeringSystem system() {
    return Declarations.system(root()).orElseThrow();
  }

  /** The elements of a type in all files of the session but the library. */
  <T> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>();
    session
        .getAllContents()
        .forEachRemaining(
            each -> {
              if (type.isInstance(each)
                  && each instanceof EObject element
                  && !ModelResource.of(element).orElseThrow().isLibrary()) {
                found.add(type.cast(each));
              }
            });
    return found;
  }

  <T extends NamedElement> T find(Class<T> type, String name) {
    return all(type).stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + name + " in\n" + resource.text()));
  }

  NamedElement find(String name) {
    return find(NamedElement.class, name);
  }

  void label(String name, String typed) {
    elements.editLabel(find(name), typed);
  }

  void wire(String part, int pin, String terminal) {
    edges.addWire(Nodes.pin(find(Part.class, part), pin), Nodes.of(find(Terminal.class, terminal)));
  }

  /** Saves every file of the session, and gives this one's text as it then is on disk. */
  String saved() {
    assertEquals(List.of(), told);
    try {
      for (ModelResource each :
          session.getResources().stream().map(ModelResource.class::cast).toList()) {
        each.save(null);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return TextFile.read(file).text();
  }

  /** Puts another text on disk and loads the file again, as Sirius does when the text is saved. */
  void type(String text) throws IOException {
    write(file, text);
    resource.unload();
    resource.load(null);
  }

  List<String> problems() {
    return resource.snapshot().diagnostics().stream().map(Diagnostic::message).toList();
  }
}
