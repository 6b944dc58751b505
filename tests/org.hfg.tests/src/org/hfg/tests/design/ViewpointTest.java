package org.hfg.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.design.edit.Template;
import org.hfg.design.view.Icons;
import org.hfg.language.StandardLibrary;
import org.hfg.model.Domain;
import org.hfg.model.ElementType;
import org.hfg.model.HfgPackage;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.query.Declarations;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Everything that the viewpoint names exists, which no compiler checks. */
class ViewpointTest {
  private static final Path BUNDLE = Models.root().resolve("bundles/org.hfg.design");
  private static final Path PROJECT = Models.root().resolve("examples/diagrams");
  private static final Set<String> BUILT_IN =
      Set.of(
          "oclIsKindOf", "oclAsType", "eAllContents", "eContainer", "filter", "select", "notEmpty");
  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='([^']*)']|\\.(\\d+))?");

  private final Element viewpoint = read(BUNDLE.resolve("description/hfg.odesign"));

  @Test
  void everyClassAndFeatureIsInTheMetamodel() {
    List<String> classes = found("model::(\\w+)", values(viewpoint));
    assertTrue(classes.size() > 20);
    classes.forEach(name -> assertNotNull(HfgPackage.eINSTANCE.getEClassifier(name), name));
    Set<String> features =
        HfgPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
            .map(EStructuralFeature::getName)
            .collect(Collectors.toSet());
    List<String> named = found("\\.(\\w++)(?!\\()", queries());
    assertTrue(named.contains("transportation"));
    named.forEach(name -> assertTrue(features.contains(name), name));
  }

  @Test
  void everyServiceExistsWithItsNumberOfArguments() throws ReflectiveOperationException {
    Set<String> declared = new TreeSet<>();
    for (Element extension : elements(viewpoint, "ownedJavaExtensions")) {
      Class<?> type =
          Class.forName(
              extension.getAttribute("qualifiedClassName"), false, getClass().getClassLoader());
      assertNotNull(type.getConstructor());
      Stream.of(type.getMethods())
          .filter(method -> method.getDeclaringClass() == type)
          .forEach(method -> declared.add(method.getName() + "/" + method.getParameterCount()));
    }
    Set<String> called = new TreeSet<>(Set.of("editProperty/3", "diagramName/1"));
    for (String query : queries()) {
      Pattern.compile("[.>](\\w+)\\((?=((?:[^()]|\\([^()]*\\))*)\\))")
          .matcher(query)
          .results()
          .filter(call -> !BUILT_IN.contains(call.group(1)))
          .forEach(
              call ->
                  called.add(
                      call.group(1)
                          + "/"
                          + (call.group(2).isEmpty() ? 1 : 1 + call.group(2).split(",").length)));
    }
    assertEquals(declared, called);
  }

  @Test
  void everyReferenceAndImageLeadsSomewhere() {
    List<String> references = found("(//@\\S+)", values(viewpoint));
    assertTrue(references.size() > 50);
    references.forEach(this::follow);
    found("/org\\.hfg\\.design/(\\S+)", values(viewpoint))
        .forEach(image -> assertTrue(Files.exists(BUNDLE.resolve(image)), image));
  }

  @Test
  void everyMappingDeletesThroughATool() {
    List<Element> mappings =
        elements(viewpoint, "*").stream()
            .filter(each -> each.getTagName().endsWith("Mappings"))
            .toList();
    assertTrue(mappings.size() > 30);
    // Without a tool Sirius would take the element out of the model and leave the text as it is.
    mappings.forEach(
        mapping ->
            assertTrue(mapping.hasAttribute("deletionDescription"), mapping.getAttribute("name")));
  }

  @Test
  void thePaletteHasEveryDeclarationAndEveryTypeOfTheLibrary() {
    assertEquals(
        Stream.of(Template.values()).map(Template::name).collect(Collectors.toSet()),
        Set.copyOf(found("addDeclaration\\('(\\w+)'", values(viewpoint))));
    Model library = StandardLibrary.file().root();
    assertEquals(
        names(Declarations.of(library, ElementType.class)),
        Set.copyOf(found("addPart\\('(\\w+)'", values(viewpoint))));
    assertEquals(
        names(Declarations.of(library, Domain.class)),
        Set.copyOf(found("addPoint\\('(\\w+)'", values(viewpoint))));
  }

  @Test
  void everyElementHasAnIcon(@TempDir Path folder) {
    List<EObject> all = new ArrayList<>(StandardLibrary.file().root().getMembers());
    Stream.of(Samples.CIRCUIT, Samples.SUPPLY, Samples.BONDS)
        .forEach(text -> all.addAll(Desk.of(folder, text).all(EObject.class)));
    all.stream()
        .map(Icons::of)
        .distinct()
        .forEach(icon -> assertTrue(Files.exists(BUNDLE.resolve("icons/" + icon + ".png")), icon));
  }

  @Test
  void theExampleDiagramsFindTheirElementsAndTheirMappings() {
    List<String> links = values(read(PROJECT.resolve("representations.aird")));
    List<String> elements = found("^(\\w+\\.hfg#.*)", links);
    assertTrue(elements.size() > 50);
    Map<String, Desk> files = new HashMap<>();
    for (String element : elements) {
      String[] parts = element.split("#");
      assertNotNull(
          files
              .computeIfAbsent(parts[0], name -> new Desk(PROJECT.resolve(name)))
              .resource
              .getEObject(parts[1]),
          element);
    }
    files.values().forEach(desk -> assertEquals(List.of(), desk.problems()));
    found("hfg\\.odesign#(.*)", links).forEach(this::follow);
  }

  /** Follows the URI fragment of an element of the viewpoint, or fails. */
  private void follow(String fragment) {
    Element current = viewpoint;
    for (Matcher step = STEP.matcher(fragment); step.find(); ) {
      Element parent = current;
      current =
          elements(parent, step.group(1)).stream()
              .filter(
                  child ->
                      child.getParentNode() == parent
                          && (step.group(2) == null
                              || child.getAttribute("name").equals(step.group(2))))
              .skip(step.group(3) == null ? 0 : Integer.parseInt(step.group(3)))
              .findFirst()
              .orElseThrow(() -> new AssertionError(fragment));
    }
  }

  /** The AQL expressions, with their strings emptied. */
  private List<String> queries() {
    return found("^aql:(.*)", values(viewpoint)).stream()
        .map(query -> query.replaceAll("'[^']*'", "''"))
        .toList();
  }

  private static Set<String> names(List<? extends NamedElement> elements) {
    return elements.stream().map(NamedElement::getName).collect(Collectors.toSet());
  }

  private static List<String> found(String regex, List<String> texts) {
    Pattern pattern = Pattern.compile(regex);
    return texts.stream()
        .flatMap(text -> pattern.matcher(text).results())
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }

  private static List<String> values(Element root) {
    return elements(root, "*").stream()
        .map(Element::getAttributes)
        .flatMap(
            attributes ->
                IntStream.range(0, attributes.getLength())
                    .mapToObj(i -> ((Attr) attributes.item(i)).getValue()))
        .toList();
  }

  private static List<Element> elements(Element root, String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static Element read(Path file) {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException failure) {
      throw new AssertionError(file.toString(), failure);
    }
  }
}
