package org.hfg.exchange.sysml.v1;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.exchange.sysml.syntax.Keywords;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;
import org.hfg.exchange.sysml.v2.Library;
import org.hfg.exchange.xml.XmlElement;

/** Reads the packages, blocks and properties of a SysML v1 model into nodes. */
public final class XmiReader {
  /** Features that hold elements of the model, as opposed to references and values. */
  private static final Set<String> OWNING =
      Keywords.words(
          """
      packagedElement ownedMember nestedClassifier nestedPackage ownedType ownedAttribute ownedPort ownedOperation
      ownedConnector ownedBehavior ownedRule ownedReception ownedUseCase
      """);

  private final Xmi xmi;
  private final Node file;
  private final Node library;
  private final Metaclasses metaclasses;
  private final Catalogue catalogue;
  private final Activities activities;
  private final Relationships relationships;

  private XmiReader(XmlElement root, Node library) {
    this.xmi = new Xmi(root);
    this.file = Node.file(Span.ofFile(root.span().source().path()));
    this.library = library;
    this.metaclasses = new Metaclasses(xmi);
    this.catalogue = new Catalogue(xmi, file, library);
    this.activities = new Activities(xmi, catalogue, metaclasses);
    this.relationships = new Relationships(xmi, catalogue, file);
  }

  /** Whether an XML file holds a UML model. */
  public static boolean accepts(XmlElement root) {
    return root.localName().equals("XMI") || root.name().startsWith("uml:");
  }

  /** The file's node, or a {@link ModelException} if it holds no UML model. */
  public static Node read(XmlElement root, Node library) {
    List<XmlElement> models =
        (root.localName().equals("XMI") ? root.children() : List.of(root))
            .stream()
                .filter(
                    element ->
                        Set.of("Model", "Package", "Profile").contains(element.localName())
                            && element.name().toLowerCase(Locale.ROOT).startsWith("uml"))
                .toList();
    if (models.isEmpty()) {
      throw ModelException.wrongInput(
          "no-model",
          root.span(),
          "This XMI file holds no UML 2 or SysML model: it has no 'uml:Model' or 'uml:Package'.");
    }
    XmiReader reader = new XmiReader(root, library);
    models.forEach(model -> reader.add(reader.file, model));
    reader.catalogue.later(reader.relationships::finish);
    reader.catalogue.finish();
    return reader.file;
  }

  private void add(Node owner, XmlElement element) {
    switch (Xmi.metaclass(element)) {
      case "Model", "Package" -> addPackage(owner, element);
      case "Property", "Port" -> addProperty(owner, element);
      case "Association" -> addEnds(element);
      case "Connector" -> relationships.addConnector(owner, element);
      case "InformationFlow" -> relationships.addFlow(element);
      case "Operation" -> activities.addOperation(owner, element);
      case "Activity" -> addMembers(activities.addActivity(owner, element), element);
      case "OpaqueBehavior", "FunctionBehavior" ->
          activities.addActivity(owner, element).flagIf(true, Flag.ABSTRACT);
      default -> {
        if (xmi.has(element, "Allocate")) {
          relationships.addAllocation(element);
        } else {
          addType(owner, element);
        }
      }
    }
  }

  private void addMembers(Node node, XmlElement element) {
    element.children().stream()
        .filter(child -> OWNING.contains(child.name()) && child.attribute("href").isEmpty())
        .forEach(child -> add(node, child));
  }

  private void addPackage(Node owner, XmlElement element) {
    boolean ours =
        Xmi.name(element).equals(Library.NAME)
            && element.children("packagedElement").stream()
                .allMatch(member -> library.member(Xmi.name(member)).isPresent());
    if (ours) {
      adopt(element, library);
    } else {
      addMembers(catalogue.add(owner, Kind.PACKAGE, "package", element), element);
    }
  }

  /** A copy of our library in the model stands for the library itself, whatever its identifiers. */
  private void adopt(XmlElement copy, Node original) {
    catalogue.put(copy, original);
    copy.children()
        .forEach(
            child -> original.member(Xmi.name(child)).ifPresent(member -> adopt(child, member)));
  }

  private void addType(Node owner, XmlElement element) {
    Kind kind = metaclasses.ofType(element);
    Node type =
        catalogue
            .add(owner, kind, metaclasses.noun(element), element)
            .flagIf(true, Flag.DEFINITION)
            .flagIf(Xmi.text(element, "isAbstract").equals("true"), Flag.ABSTRACT);
    element
        .children("generalization")
        .forEach(general -> catalogue.refer(type, Role.GENERAL, general, "general"));
    addMembers(type, element);
    addEnds(element);
  }

  /** An end that an association owns is a property of the block at the other end. */
  private void addEnds(XmlElement association) {
    List<XmlElement> ends =
        Stream.concat(
                xmi.referents(association, "memberEnd").stream(),
                association.children("ownedEnd").stream())
            .distinct()
            .toList();
    for (XmlElement end : association.children("ownedEnd")) {
      Optional<String> owner =
          ends.stream()
              .filter(other -> other != end)
              .flatMap(other -> Xmi.references(other, "type").stream())
              .findFirst();
      if (ends.size() == 2 && owner.isPresent() && metaclasses.isComposite(end)) {
        catalogue.early(
            () ->
                catalogue
                    .find(owner.get(), end)
                    .filter(block -> !block.is(Flag.LIBRARY))
                    .ifPresent(block -> addProperty(block, end)));
      }
    }
  }

  private void addProperty(Node owner, XmlElement element) {
    Kind kind = metaclasses.ofProperty(element);
    boolean composite = metaclasses.isComposite(element);
    String noun =
        switch (kind) {
          case PORT -> "port";
          case VALUE -> "value property";
          case PART -> composite ? "part" : "reference property";
          default -> "property";
        };
    Node property =
        catalogue
            .add(owner, kind, noun, element)
            .flagIf(!composite && kind != Kind.PORT, Flag.REFERENCE);
    catalogue.refer(property, Role.TYPE, element, "type");
    catalogue.refer(property, Role.REDEFINED, element, "redefinedProperty");
    catalogue.refer(property, Role.REDEFINED, element, "redefinedPort");
    catalogue.refer(property, Role.GENERAL, element, "subsettedProperty");
    Literals.bound(property, element);
    Optional<XmlElement> flow = xmi.stereotype(element, "FlowPort", "FlowProperty");
    String direction = flow.map(applied -> Xmi.text(applied, "direction")).orElse("");
    boolean both = kind == Kind.ITEM && flow.isPresent() && !direction.matches("in|out");
    property
        .flagIf(both || direction.equals("in"), Flag.IN)
        .flagIf(both || direction.equals("out"), Flag.OUT)
        .flagIf(
            Stream.concat(Stream.of(element), flow.stream())
                .anyMatch(port -> Xmi.text(port, "isConjugated").equals("true")),
            Flag.CONJUGATED);
    element.children("defaultValue").forEach(value -> addValue(property, value));
  }

  /** The slots of a part's default instance give its own values to that part. */
  private void addValue(Node property, XmlElement value) {
    property.setValue(property.kind() == Kind.VALUE ? Literals.tokens(value) : List.of());
    for (XmlElement slot :
        xmi.referents(value, "instance").stream()
            .flatMap(instance -> instance.children("slot").stream())
            .toList()) {
      String name =
          xmi.referents(slot, "definingFeature").stream().map(Xmi::name).findFirst().orElse("");
      Node own = property.add(Kind.VALUE, "value property", name, slot.span());
      catalogue.refer(own, Role.REDEFINED, slot, "definingFeature");
      slot.children("value").forEach(literal -> own.setValue(Literals.tokens(literal)));
    }
  }
}
