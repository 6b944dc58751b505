package org.hfg.exchange.sysml.v1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;
import org.hfg.exchange.sysml.tree.Target;
import org.hfg.exchange.sysml.v2.Library;
import org.hfg.exchange.xml.XmlElement;

/** The node for each identifier of an XMI file, or for what it refers to in another file. */
final class Catalogue {
  private final Xmi xmi;
  private final Node library;
  private final Node externals;
  private final Map<String, Node> nodes = new HashMap<>();
  private final List<Runnable> additions = new ArrayList<>();
  private final Deque<Runnable> postponed = new ArrayDeque<>();

  Catalogue(Xmi xmi, Node file, Node library) {
    this.xmi = xmi;
    this.library = library;
    this.externals = Node.file(file.span());
  }

  Node add(Node owner, Kind kind, String noun, XmlElement element) {
    Node node = owner.add(kind, noun, Xmi.name(element), element.span());
    node.setDocumentation(Xmi.documentation(element));
    put(element, node);
    return node;
  }

  void put(XmlElement element, Node node) {
    element.attribute("xmi:id").ifPresent(id -> nodes.put(id, node));
  }

  /** Puts off work until every element has its node. */
  void later(Runnable work) {
    postponed.add(work);
  }

  /** The same, for work that adds nodes and so has to come before all other. */
  void early(Runnable work) {
    additions.add(work);
  }

  void finish() {
    additions.forEach(Runnable::run);
    while (!postponed.isEmpty()) {
      postponed.poll().run();
    }
  }

  /** Lets a node refer, in the given role, to whatever a feature of its element does. */
  void refer(Node node, Role role, XmlElement element, String feature) {
    later(
        () ->
            Xmi.references(element, feature)
                .forEach(id -> node.refer(role, target(List.of(id), element))));
  }

  /** The path through the elements with these identifiers, which the user refers to. */
  Target target(List<String> ids, XmlElement user) {
    List<Node> path = new ArrayList<>();
    for (String id : ids) {
      Optional<Node> node = find(id, user);
      if (node.isEmpty()) {
        return new Target.Dangling(id, user.span());
      }
      path.add(node.get());
    }
    return new Target.Known(path);
  }

  Optional<Node> find(String id, XmlElement user) {
    String fragment = Xmi.fragment(id);
    Optional<Node> known =
        Optional.ofNullable(nodes.getOrDefault(fragment, nodes.get(id)))
            .or(() -> inLibrary(fragment));
    if (known.isPresent() || xmi.nameOf(id).isEmpty() && !id.contains("#")) {
      return known;
    }
    String name = xmi.nameOf(id).orElseGet(() -> externalName(fragment, user));
    Node node =
        externals
            .member(name)
            .orElseGet(
                () ->
                    externals
                        .add(Kind.VALUE, "type", name, user.span())
                        .flagIf(true, Flag.EXTERNAL)
                        .flagIf(true, Flag.DEFINITION));
    nodes.put(id, node);
    return Optional.of(node);
  }

  /** Our library's identifiers are its qualified names, such as {@code HFG.OnePort.a}. */
  private Optional<Node> inLibrary(String id) {
    Optional<Node> node = Optional.of(library).filter(any -> id.startsWith(Library.NAME + "."));
    for (String segment : id.substring(id.indexOf('.') + 1).split("\\.")) {
      node = node.flatMap(owner -> owner.member(segment));
    }
    return node;
  }

  /** The name that a reference into another file shows, or that Cameo notes beside it. */
  private static String externalName(String fragment, XmlElement user) {
    Optional<String> noted =
        user.children().stream()
            .filter(
                child ->
                    child
                        .attribute("href")
                        .filter(href -> href.endsWith("#" + fragment))
                        .isPresent())
            .flatMap(child -> child.children().stream())
            .flatMap(extension -> extension.children().stream())
            .flatMap(note -> note.attribute("referentPath").stream())
            .findFirst();
    String name =
        noted.orElse(fragment.replace("_PackageableElement", "").replaceFirst("\\?.*", ""));
    return name.startsWith("_") && !name.contains("SysML")
        ? name
        : name.substring(
            Math.max(
                    name.lastIndexOf(':'),
                    noted.isPresent() ? -1 : Math.max(name.lastIndexOf('-'), name.lastIndexOf('.')))
                + 1);
  }
}
