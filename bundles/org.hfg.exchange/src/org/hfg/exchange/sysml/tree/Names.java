package org.hfg.exchange.sysml.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.exchange.sysml.syntax.Reference;

/** Finds what references stand for, by the scoping rules of SysML v2 but without its visibility. */
public final class Names {
  /** The most elements that one may inherit from. */
  static final int MOST_STEPS = 5 * Limits.NESTING;

  private final Function<String, Optional<Node>> packages;
  private final Inheritance inheritance = new Inheritance(this);
  private final Node externals;
  private final Map<Use, List<Node>> paths = new HashMap<>();
  private final Set<Object> underWay = new HashSet<>();
  private int cycles;

  private record Use(Node user, Role role, Target target) {}

  /** Takes the file that is read, and the way to the outermost packages of other files. */
  public Names(Node file, Function<String, Optional<Node>> packages) {
    this.packages = packages;
    this.externals = Node.file(file.span());
  }

  public Inheritance inheritance() {
    return inheritance;
  }

  /** The elements that have this role for the user, without those that cannot be found. */
  public List<Node> all(Node user, Role role) {
    List<Node> all = new ArrayList<>();
    for (Target target : user.targets(role)) {
      List<Node> path = path(user, role, target);
      if (!path.isEmpty()) {
        all.add(path.get(path.size() - 1));
      }
    }
    return all;
  }

  /** The element for each segment of a reference; none if one of them cannot be found. */
  public List<Node> path(Node user, Role role, Target target) {
    if (target instanceof Target.Named named) {
      List<Node> found =
          once(paths, new Use(user, role, target), () -> follow(user, role, named.reference()));
      return found.size() == named.reference().segments().size() ? found : List.of();
    }
    return target instanceof Target.Known known ? known.path() : List.of();
  }

  /** The same for a name in the user's value. */
  public List<Node> path(Node user, Reference reference) {
    return path(user, Role.REFERENCED, new Target.Named(reference));
  }

  /**
   * Remembers an answer. A question that comes up again while it is being answered finds nothing.
   */
  <K> List<Node> once(Map<K, List<Node>> answers, K question, Supplier<List<Node>> work) {
    List<Node> answer = answers.get(question);
    if (answer != null) {
      return answer;
    } else if (underWay.size() > Limits.NESTING) {
      Node user = question instanceof Use use ? use.user() : (Node) question;
      throw ModelException.wrongInput(
          "too-deep",
          user.span(),
          "Names here depend on one another more deeply than the limit of " + Limits.NESTING + ".");
    } else if (!underWay.add(question)) {
      cycles++;
      return List.of();
    }
    answer = work.get();
    underWay.remove(question);
    answers.put(question, answer);
    return answer;
  }

  int cycles() {
    return cycles;
  }

  /** The elements for as many of the first segments as can be found. */
  List<Node> follow(Node user, Role role, Reference reference) {
    List<Node> path = new ArrayList<>();
    for (String segment : reference.segments()) {
      boolean typeName = role == Role.TYPE && reference.segments().size() == 1;
      Search search =
          new Search(user, role, segment, node -> node != user && !(typeName && node.isUsage()));
      Optional<Node> found =
          path.isEmpty()
              ? search.outwards(scope(user, role))
              : search.within(path.get(path.size() - 1));
      found = found.or(search::inStandardLibrary).flatMap(this::unalias);
      if (found.isEmpty()) {
        break;
      }
      path.add(found.get());
    }
    return path;
  }

  private static Node scope(Node user, Role role) {
    if (role == Role.IMPORT || role == Role.IMPORT_MEMBERS || role == Role.IMPORT_ALL) {
      return user;
    }
    return user.is(Flag.END) && role == Role.REFERENCED ? user.owner().owner() : user.owner();
  }

  private Optional<Node> unalias(Node node) {
    Node current = node;
    for (int i = 0; current != null && current.kind() == Kind.ALIAS; i++) {
      current =
          i > Limits.NESTING
              ? null
              : all(current, Role.REFERENCED).stream().findFirst().orElse(null);
    }
    return Optional.ofNullable(current);
  }

  private Node external(String name) {
    return externals
        .member(name)
        .orElseGet(
            () ->
                externals
                    .add(Kind.VALUE, "type", name, externals.span())
                    .flagIf(true, Flag.EXTERNAL)
                    .flagIf(true, Flag.DEFINITION));
  }

  /** One search for one name, which enters each namespace once. */
  private final class Search {
    private final Node user;
    private final Role role;
    private final String name;
    private final Predicate<Node> fits;
    private final Set<Node> entered = new HashSet<>();
    private boolean mayBeStandard;

    Search(Node user, Role role, String name, Predicate<Node> fits) {
      this.user = user;
      this.role = role;
      this.name = name;
      this.fits = fits;
    }

    Optional<Node> outwards(Node innermost) {
      for (Node scope = innermost; scope != null; scope = scope.owner()) {
        Optional<Node> found =
            scope == user ? scope.member(name).or(() -> within(user)) : within(scope);
        if (found.isPresent()) {
          return found;
        }
      }
      mayBeStandard |= StandardLibrary.hasPackage(name);
      return packages.apply(name);
    }

    Optional<Node> within(Node namespace) {
      Deque<Node> open = new ArrayDeque<>(List.of(namespace));
      while (!open.isEmpty()) {
        Node next = open.poll();
        List<Node> fresh = inheritance.lineage(next).stream().filter(entered::add).toList();
        mayBeStandard |=
            fresh.stream()
                    .anyMatch(node -> next == namespace ? node.is(Flag.EXTERNAL) : maySupply(node))
                || next == namespace && next.kind() == Kind.OTHER;
        Optional<Node> found =
            fresh.stream().flatMap(node -> node.member(name).stream()).filter(fits).findFirst();
        for (Node node : fresh) {
          found = found.or(() -> imported(node, open));
        }
        if (found.isPresent()) {
          return found;
        }
      }
      return Optional.empty();
    }

    /** What is redefined is inherited, so an imported package does not explain it. */
    private boolean maySupply(Node imported) {
      return imported.is(Flag.EXTERNAL)
          && role != Role.REDEFINED
          && StandardLibrary.maySupply(imported.name(), name, user.kind());
    }

    /** What a namespace imports by this very name. The packages that it imports join the search. */
    private Optional<Node> imported(Node namespace, Deque<Node> open) {
      for (Target target : namespace.targets(Role.IMPORT)) {
        if (target instanceof Target.Named named && named.reference().last().equals(name)) {
          List<Node> path = path(namespace, Role.IMPORT, target);
          if (!path.isEmpty()) {
            return Optional.of(path.get(path.size() - 1));
          }
        }
      }
      if (user.is(Flag.LIBRARY) || !namespace.is(Flag.LIBRARY)) {
        open.addAll(all(namespace, Role.IMPORT_MEMBERS));
      }
      for (Node whole : all(namespace, Role.IMPORT_ALL)) {
        open.add(whole);
        whole.contents().stream()
            .filter(inner -> inner.member(name).isPresent())
            .forEach(open::add);
      }
      return Optional.empty();
    }

    Optional<Node> inStandardLibrary() {
      return mayBeStandard || StandardLibrary.isImplied(name)
          ? Optional.of(external(name))
          : Optional.empty();
    }
  }
}
