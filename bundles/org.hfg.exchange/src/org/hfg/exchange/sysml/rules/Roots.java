package org.hfg.exchange.sysml.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Severity;
import org.hfg.core.source.Span;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.tree.BrokenReferences;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Inheritance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Names;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;

/** Finds the block or part that is the system (rule 1). */
final class Roots {
  private final Node file;
  private final Names names;
  private final Inheritance inheritance;
  private final List<Node> contents;
  private final List<Node> outermost;

  Roots(Node file, Names names) {
    this.file = file;
    this.names = names;
    this.inheritance = names.inheritance();
    this.contents = file.contents();
    Set<Node> types = new HashSet<>();
    for (Node node : contents) {
      if (node.isUsage() && isPart(node) && isInStructure(node)) {
        boolean inner = node.owner().kind() != Kind.PACKAGE;
        inheritance.lineage(node).stream()
            .skip(1)
            .filter(general -> inner || !general.isUsage())
            .forEach(types::add);
      }
    }
    this.outermost =
        contents.stream()
            .filter(
                node ->
                    node.kind() == Kind.PART
                        && (!node.isUsage() || node.owner().kind() == Kind.PACKAGE))
            .filter(
                node ->
                    !types.contains(node)
                        && (!parts(node).isEmpty() || inheritance.isA(node, "System")))
            .toList();
  }

  /** A part in an analysis, an action or a link is no part of a system. */
  private static boolean isInStructure(Node part) {
    Node owner = part.owner();
    return owner.kind() == Kind.PACKAGE
        || owner.kind() == Kind.PART && (!owner.isUsage() || isInStructure(owner));
  }

  private boolean isPart(Node usage) {
    return inheritance.isComposite(usage, Kind.PART);
  }

  private List<Node> parts(Node node) {
    return inheritance.features(node).stream().filter(this::isPart).toList();
  }

  /** The system, or a {@link ModelException} that says why none can be chosen. */
  Node choose(Optional<String> wanted) {
    if (wanted.isPresent()) {
      return named(wanted.get());
    }
    List<Node> candidates = candidates();
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    BrokenReferences broken = new BrokenReferences(names);
    contents.stream()
        .filter(node -> node.kind() == Kind.PART)
        .flatMap(node -> broken.in(node).stream())
        .findFirst()
        .ifPresent(
            error -> {
              throw ModelException.wrongInput(error);
            });
    throw candidates.isEmpty()
        ? none()
        : several("Several blocks or parts could be the system: ", candidates);
  }

  private List<Node> candidates() {
    List<Node> logical = logical();
    List<Node> candidates = prefer(outermost, node -> inheritance.isA(node, "System"));
    candidates = prefer(candidates, node -> !logical.contains(node));
    return prefer(candidates, node -> !node.is(Flag.ABSTRACT));
  }

  private static List<Node> prefer(List<Node> nodes, Predicate<Node> better) {
    List<Node> preferred = nodes.stream().filter(better).toList();
    return preferred.isEmpty() ? nodes : preferred;
  }

  /** The outermost composites with a part that is allocated to a part elsewhere. */
  List<Node> logical() {
    List<List<Node>> allocations =
        contents.stream()
            .filter(node -> node.kind() == Kind.ALLOCATION)
            .map(
                link ->
                    link.members().stream()
                        .flatMap(end -> names.all(end, Role.REFERENCED).stream())
                        .toList())
            .filter(
                ends ->
                    ends.size() == 2
                        && ends.stream().allMatch(end -> inheritance.kind(end) == Kind.PART))
            .toList();
    return outermost.stream()
        .filter(
            node -> {
              Set<Node> inside = allocations.isEmpty() ? Set.of() : closure(node);
              return allocations.stream()
                  .anyMatch(ends -> inside.contains(ends.get(0)) && !inside.contains(ends.get(1)));
            })
        .toList();
  }

  private Set<Node> closure(Node composite) {
    Set<Node> found = new HashSet<>(inheritance.lineage(composite));
    Set<Node> seen = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(parts(composite));
    while (!open.isEmpty()) {
      Node part = open.pop();
      if (seen.add(part)) {
        found.addAll(inheritance.lineage(part));
        open.addAll(parts(part));
      }
    }
    return found;
  }

  private Node named(String wanted) {
    String name = wanted.replaceAll("(^|(?<=::))'|'($|(?=::))", "");
    List<Node> parts = contents.stream().filter(node -> node.kind() == Kind.PART).toList();
    List<Node> found =
        parts.stream()
            .filter(
                node ->
                    ("::" + node.qualifiedName()).endsWith("::" + name) && !node.name().isEmpty())
            .toList();
    found = prefer(found, node -> node.qualifiedName().equals(name));
    found = prefer(found, outermost::contains);
    found = prefer(found, node -> !node.isUsage() || node.owner().kind() == Kind.PACKAGE);
    if (found.isEmpty()) {
      String hint =
          Suggestions.nearest(name, parts.stream().map(Node::name).toList())
              .map(near -> "; did you mean " + Words.quote(near) + "?")
              .orElse(".");
      throw offer(
          "unknown-root",
          "This file has no block or part " + Words.quote(name) + hint,
          file.span(),
          candidates());
    } else if (found.size() > 1 && found.stream().map(Node::qualifiedName).distinct().count() > 1) {
      throw several("Several blocks or parts have this name: ", found);
    }
    return found.get(0);
  }

  private static ModelException several(String lead, List<Node> nodes) {
    return offer(
        "ambiguous-root",
        lead + Words.names(choices(nodes)) + ". Choose one with 'hfg import --root NAME'.",
        nodes.get(0).span(),
        nodes);
  }

  /** An error about the file, with a note for each root that the user could name. */
  private static ModelException offer(String code, String message, Span place, List<Node> nodes) {
    List<String> choices = choices(nodes);
    List<Diagnostic.Note> notes =
        IntStream.range(0, nodes.size())
            .mapToObj(
                i ->
                    new Diagnostic.Note(
                        Words.quote(choices.get(i)) + " could be the system.", nodes.get(i).span()))
            .toList();
    return ModelException.wrongInput(
        new Diagnostic(
            Severity.ERROR,
            code,
            message,
            Span.ofFile(place.source().path()),
            notes,
            Optional.empty()));
  }

  /** Each by its name, or by its qualified name where the name is not enough. */
  private static List<String> choices(List<Node> nodes) {
    Map<String, Long> uses =
        nodes.stream().collect(Collectors.groupingBy(Node::name, Collectors.counting()));
    return nodes.stream()
        .map(node -> uses.get(node.name()) > 1 ? node.qualifiedName() : node.name())
        .toList();
  }

  private ModelException none() {
    Optional<Node> composite =
        contents.stream()
            .filter(
                node -> node.kind() == Kind.PART && isInStructure(node) && !parts(node).isEmpty())
            .findFirst();
    if (composite.isPresent()) {
      return ModelException.wrongInput(
          "recursive-part",
          composite.get().span(),
          "Each block or part that has parts, such as "
              + Words.quote(composite.get().name())
              + ", is also the type of a part, so none is outermost. Choose the system with 'hfg import --root NAME'.");
    }
    return ModelException.wrongInput(
        "no-system",
        file.span(),
        "This file has no system: leaving out references and what lies in items, behaviours, cases and variants, no block or part in it has parts.");
  }
}
