package org.hfg.exchange.sysml.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;

/** What elements inherit through their types, specializations and redefinitions. */
public final class Inheritance {
  private final Names names;
  private final Map<Node, List<Node>> redefinitions = new HashMap<>();
  private final Map<Node, List<Node>> chains = new HashMap<>();
  private final Map<Node, List<Node>> lineages = new HashMap<>();
  private final Map<Node, Features> features = new HashMap<>();

  /**
   * The usages that an element has.
   *
   * @param effective for each own or inherited usage, the one that stands in its place
   */
  private record Features(List<Node> all, Map<Node, Node> effective) {}

  Inheritance(Names names) {
    this.names = names;
  }

  /** An element and then all that it inherits from, each once, the nearer first along a branch. */
  public List<Node> lineage(Node node) {
    return remembered(lineages, node, this::parents);
  }

  /** A closure is kept only if no name on its way was still being looked up. */
  private List<Node> remembered(
      Map<Node, List<Node>> closures, Node node, Function<Node, List<Node>> step) {
    List<Node> known = closures.get(node);
    if (known == null) {
      int cycles = names.cycles();
      known = closure(node, step);
      if (cycles == names.cycles()) {
        closures.put(node, known);
      }
    }
    return known;
  }

  /** A usage and then all that it redefines. */
  public List<Node> redefinitions(Node usage) {
    return remembered(chains, usage, this::redefined);
  }

  private static List<Node> closure(Node start, Function<Node, List<Node>> step) {
    Set<Node> found = new LinkedHashSet<>();
    Deque<Node> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      Node next = open.pop();
      if (found.add(next)) {
        List<Node> more = step.apply(next);
        for (int i = more.size() - 1; i >= 0; i--) {
          open.push(more.get(i));
        }
      }
      if (found.size() > Names.MOST_STEPS) {
        throw ModelException.wrongInput(
            "too-deep",
            start.span(),
            Words.quote(start.name())
                + " inherits from more than the limit of "
                + Words.count(Names.MOST_STEPS, "element")
                + ".");
      }
    }
    return List.copyOf(found);
  }

  private List<Node> parents(Node node) {
    List<Node> parents = new ArrayList<>(names.all(node, Role.TYPE));
    parents.addAll(names.all(node, Role.REFERENCED));
    parents.addAll(redefined(node));
    parents.addAll(names.all(node, Role.GENERAL));
    return parents;
  }

  private List<Node> redefined(Node node) {
    if (!node.targets(Role.REDEFINED).isEmpty()) {
      return names.all(node, Role.REDEFINED);
    } else if (!node.isUsage() || node.owner().kind() == Kind.PACKAGE) {
      return List.of();
    }
    return names.once(redefinitions, node, () -> implied(node));
  }

  /** A usage replaces an inherited one of its name; a parameter or an end, that in its position. */
  private List<Node> implied(Node usage) {
    List<Node> above = lineage(usage.owner()).stream().skip(1).toList();
    List<Node> namesakes =
        above.stream()
            .flatMap(general -> general.member(usage.name()).stream())
            .filter(Node::isUsage)
            .toList();
    boolean positional =
        usage.is(Flag.END) || usage.isDirected() && usage.owner().kind() == Kind.ACTION;
    if (!namesakes.isEmpty() || !positional) {
      return namesakes;
    }
    int position = alike(usage, usage.owner()).indexOf(usage);
    return above.stream()
        .map(general -> alike(usage, general))
        .filter(others -> position < others.size())
        .map(others -> others.get(position))
        .filter(other -> usage.owner().member(other.name()).isEmpty())
        .toList();
  }

  private static List<Node> alike(Node usage, Node owner) {
    return owner.members().stream()
        .filter(
            other ->
                Stream.of(Flag.END, Flag.IN, Flag.OUT)
                    .allMatch(flag -> other.is(flag) == usage.is(flag)))
        .toList();
  }

  /** Its own usages and then the inherited ones, without those that another redefines. */
  public List<Node> features(Node node) {
    return featuresOf(node).all();
  }

  /** The feature of an element that is, or stands in place of, the given usage. */
  public Optional<Node> feature(Node node, Node usage) {
    return Optional.ofNullable(featuresOf(node).effective().get(usage));
  }

  /** The feature of an element that has this name, or redefines one that has it. */
  public Optional<Node> feature(Node node, String name) {
    return lineage(node).stream()
        .flatMap(general -> general.member(name).stream())
        .flatMap(usage -> feature(node, usage).stream())
        .findFirst();
  }

  private Features featuresOf(Node node) {
    return features.computeIfAbsent(node, this::gather);
  }

  private Features gather(Node node) {
    List<Node> usages =
        lineage(node).stream()
            .flatMap(general -> general.members().stream())
            .filter(Node::isUsage)
            .toList();
    Set<Node> hidden = new HashSet<>();
    usages.forEach(usage -> redefinitions(usage).stream().skip(1).forEach(hidden::add));
    List<Node> visible = usages.stream().filter(usage -> !hidden.contains(usage)).toList();
    Map<Node, Node> effective = new HashMap<>();
    visible.forEach(
        usage -> redefinitions(usage).forEach(old -> effective.putIfAbsent(old, usage)));
    return new Features(visible, Map.copyOf(effective));
  }

  /** Its kind, which a usage without a keyword takes from what it redefines. */
  public Kind kind(Node node) {
    return node.kind() != Kind.FEATURE
        ? node.kind()
        : redefinitions(node).stream()
            .map(Node::kind)
            .filter(kind -> kind != Kind.FEATURE)
            .findFirst()
            .orElse(Kind.VALUE);
  }

  /** Whether a usage, or one that it redefines, has the flag. */
  public boolean is(Node usage, Flag flag) {
    return redefinitions(usage).stream().anyMatch(node -> node.is(flag));
  }

  public boolean isDirected(Node usage) {
    return is(usage, Flag.IN) || is(usage, Flag.OUT);
  }

  /** Whether a usage is of this kind, and its owner is composed of it. */
  public boolean isComposite(Node usage, Kind kind) {
    return kind(usage) == kind
        && redefinitions(usage).stream().noneMatch(node -> node.is(Flag.END) || node.isDirected())
        && redefinitions(usage).stream()
            .filter(node -> node.kind() == kind)
            .findFirst()
            .filter(node -> node.is(Flag.REFERENCE))
            .isEmpty();
  }

  /** The nearest definition that is not our library's, or else a standard usage that it subsets. */
  public Optional<Node> type(Node node) {
    return lineage(node).stream()
        .filter(general -> general.is(Flag.DEFINITION) && !general.is(Flag.LIBRARY))
        .findFirst();
  }

  /** Whether it is, or inherits from, the element of our library that has this name. */
  public boolean isA(Node node, String libraryName) {
    return lineage(node).stream()
        .anyMatch(general -> general.is(Flag.LIBRARY) && general.name().equals(libraryName));
  }

  /** The usage, of itself and those that it redefines, whose value holds. */
  public Optional<Node> valued(Node usage) {
    return redefinitions(usage).stream().filter(node -> !node.value().isEmpty()).findFirst();
  }

  /** Its own documentation, or else the nearest that it inherits from the user's elements. */
  public String documentation(Node node) {
    return lineage(node).stream()
        .filter(general -> !general.is(Flag.LIBRARY))
        .map(Node::documentation)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }
}
