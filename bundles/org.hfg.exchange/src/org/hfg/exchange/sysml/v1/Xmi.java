package org.hfg.exchange.sysml.v1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.exchange.xml.XmlElement;

/**
 * The elements of an XMI file by their identifiers, with the stereotypes applied to them (rule 10).
 */
final class Xmi {
  private final Map<String, XmlElement> byId = new HashMap<>();
  private final Map<String, Map<String, XmlElement>> stereotypes = new HashMap<>();

  private final Map<String, String> privateNames = new HashMap<>();

  Xmi(XmlElement root) {
    index(root);
  }

  private void index(XmlElement element) {
    element.attribute("xmi:id").ifPresent(id -> byId.putIfAbsent(id, element));
    Stream.concat(
            element.attributes().keySet().stream(),
            element.children().stream().map(XmlElement::name))
        .filter(feature -> feature.startsWith("base_"))
        .flatMap(feature -> references(element, feature).stream())
        .forEach(
            id ->
                stereotypes
                    .computeIfAbsent(fragment(id), key -> new HashMap<>())
                    .put(element.localName(), element));
    for (XmlElement child : element.children()) {
      if (Set.of("Extension", "eAnnotations").contains(child.localName())) {
        indexPrivate(child);
      } else {
        index(child);
      }
    }
  }

  private void indexPrivate(XmlElement element) {
    element.attribute("xmi:id").ifPresent(id -> privateNames.putIfAbsent(id, name(element)));
    element.children().forEach(this::indexPrivate);
  }

  /** The name of any element with this identifier, even of one that a tool keeps for itself. */
  Optional<String> nameOf(String id) {
    return element(id).map(Xmi::name).or(() -> Optional.ofNullable(privateNames.get(id)));
  }

  Optional<XmlElement> element(String id) {
    return Optional.ofNullable(byId.get(fragment(id)));
  }

  /** Cameo writes a reference from one entry of an archive to another as if to another file. */
  static String fragment(String id) {
    return id.substring(id.indexOf('#') + 1);
  }

  static String id(XmlElement element) {
    return element.attribute("xmi:id").orElse("");
  }

  static String name(XmlElement element) {
    return text(element, "name").strip();
  }

  /** A plain value, which is an attribute or the text of a child; empty if there is neither. */
  static String text(XmlElement element, String feature) {
    return element
        .attribute(feature)
        .or(() -> element.children(feature).stream().findFirst().map(XmlElement::text))
        .orElse("");
  }

  /** Its metaclass. Some tools leave it out where the feature allows only one. */
  static String metaclass(XmlElement element) {
    String type =
        element
            .attribute("xmi:type")
            .or(() -> element.attribute("xsi:type"))
            .orElseGet(
                () ->
                    switch (element.name()) {
                      case "ownedAttribute", "ownedEnd" -> "Property";
                      case "ownedPort" -> "Port";
                      case "ownedOperation" -> "Operation";
                      case "ownedParameter" -> "Parameter";
                      case "ownedConnector" -> "Connector";
                      case "ownedRule" -> "Constraint";
                      case "partition", "subpartition" -> "ActivityPartition";
                      default -> element.name();
                    });
    return type.substring(type.indexOf(':') + 1);
  }

  /** The identifiers that a feature refers to. One in another file is given as {@code file#id}. */
  static List<String> references(XmlElement element, String feature) {
    List<String> ids = new ArrayList<>();
    element
        .attribute(feature)
        .filter(list -> !list.isBlank())
        .ifPresent(list -> ids.addAll(List.of(list.strip().split("\\s+"))));
    element
        .children(feature)
        .forEach(
            child ->
                child.attribute("xmi:idref").or(() -> child.attribute("href")).ifPresent(ids::add));
    return ids.stream()
        .map(id -> id.startsWith("#") ? id.substring(1) : id)
        .filter(id -> !id.startsWith("uml:"))
        .toList();
  }

  /** The elements of this file that a feature refers to. */
  List<XmlElement> referents(XmlElement element, String feature) {
    return references(element, feature).stream().flatMap(id -> element(id).stream()).toList();
  }

  /** The application of a stereotype with one of these local names. */
  Optional<XmlElement> stereotype(XmlElement element, String... names) {
    Map<String, XmlElement> applied = stereotypes.getOrDefault(id(element), Map.of());
    return Stream.of(names).map(applied::get).filter(Objects::nonNull).findFirst();
  }

  boolean has(XmlElement element, String... names) {
    return stereotype(element, names).isPresent();
  }

  /** Its comments as plain text. Cameo may store them as HTML. */
  static String documentation(XmlElement element) {
    return element.children("ownedComment").stream()
        .filter(
            comment -> List.of(id(element)).containsAll(references(comment, "annotatedElement")))
        .map(comment -> plain(text(comment, "body")))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private static String plain(String body) {
    if (!body.stripLeading().startsWith("<html")) {
      return body.strip();
    }
    return body.substring(Math.max(0, body.indexOf("<body")))
        .replaceAll("<[^<>]*+>", " ")
        .replaceAll("(&#160;|&nbsp;|\\s)++", " ")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&")
        .strip();
  }
}
