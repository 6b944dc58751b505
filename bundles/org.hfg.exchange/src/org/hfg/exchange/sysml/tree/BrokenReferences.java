package org.hfg.exchange.sysml.tree;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.syntax.Reference;

/** Explains the references that stand for nothing. */
public final class BrokenReferences {
  private static final List<Role> NEEDED =
      List.of(Role.TYPE, Role.GENERAL, Role.REDEFINED, Role.REFERENCED, Role.PAYLOAD);

  private final Names names;

  public BrokenReferences(Names names) {
    this.names = names;
  }

  /** The error for an element's first broken reference, if the import could depend on it. */
  public Optional<Diagnostic> in(Node node) {
    for (Role role : NEEDED) {
      for (Target target : node.targets(role)) {
        if (target instanceof Target.Dangling dangling && matters(node, role)) {
          return Optional.of(explain(node, dangling));
        } else if (target instanceof Target.Named named
            && matters(node, role)
            && names.path(node, role, target).isEmpty()) {
          return Optional.of(explain(node, role, named.reference()));
        }
      }
    }
    return Optional.empty();
  }

  private boolean matters(Node node, Role role) {
    boolean plainValue =
        (node.kind() == Kind.VALUE || node.kind() == Kind.FEATURE)
            && !node.isDirected()
            && !node.is(Flag.END);
    if (plainValue) {
      return role == Role.REDEFINED
          && names.inheritance().lineage(node.owner()).stream()
              .anyMatch(general -> general.is(Flag.LIBRARY));
    }
    return node.kind() != Kind.OTHER && node.kind() != Kind.CONSTRAINT && node.kind() != Kind.ALIAS;
  }

  private static Diagnostic explain(Node node, Target.Dangling target) {
    Node subject = node.is(Flag.END) ? node.owner() : node;
    return Diagnostic.error(
        "unknown-reference",
        target.span(),
        (subject.name().isEmpty()
                ? "This " + subject.noun()
                : "The " + subject.noun() + " " + Words.quote(subject.name()))
            + " refers to "
            + Words.quote(target.id())
            + ", but no element of the file has that xmi:id.");
  }

  /** The error for a name that cannot be found. */
  public Diagnostic explain(Node user, Role role, Reference reference) {
    List<Node> found = names.follow(user, role, reference);
    String name = reference.segments().get(Math.min(found.size(), reference.segments().size() - 1));
    Node scope = found.isEmpty() ? user.owner() : found.get(found.size() - 1);
    List<String> near = new ArrayList<>();
    Set<String> absent = new LinkedHashSet<>();
    for (Node outer = scope; outer != null; outer = found.isEmpty() ? outer.owner() : null) {
      List<Node> sources = new ArrayList<>(names.inheritance().lineage(outer));
      sources.addAll(names.all(outer, Role.IMPORT_MEMBERS));
      sources.forEach(
          source ->
              source.members().stream()
                  .filter(member -> member != user)
                  .map(Node::name)
                  .forEach(near::add));
      absent.addAll(absentImports(outer));
    }
    String message =
        found.isEmpty()
            ? "Nothing here is named " + Words.quote(name)
            : Words.quote(scope.name()) + " has nothing named " + Words.quote(name);
    if (!absent.isEmpty()) {
      message += ", and no file beside this one holds the imported " + Words.names(absent) + ".";
    } else if (found.isEmpty() && reference.span().text().contains("::")) {
      message += ", and no file beside this one holds a package of that name.";
    } else {
      message +=
          Suggestions.nearest(name, near)
              .map(other -> "; did you mean " + Words.quote(other) + "?")
              .orElse(".");
    }
    return Diagnostic.error("unknown-reference", reference.span(), message);
  }

  private List<String> absentImports(Node namespace) {
    List<String> absent = new ArrayList<>();
    for (Role role : List.of(Role.IMPORT, Role.IMPORT_MEMBERS, Role.IMPORT_ALL)) {
      for (Target target : namespace.targets(role)) {
        if (target instanceof Target.Named named && names.path(namespace, role, target).isEmpty()) {
          absent.add(String.join("::", named.reference().segments()));
        }
      }
    }
    return absent;
  }
}
