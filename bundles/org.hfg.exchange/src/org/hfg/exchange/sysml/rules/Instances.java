package org.hfg.exchange.sysml.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.tree.BrokenReferences;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Inheritance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Names;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;

/**
 * Expands usages into instances (rule 2): parts, actions and links at once, and the rest on demand.
 */
public final class Instances {
  private final Names names;
  private final Inheritance inheritance;
  private final Omissions omissions;
  private final BrokenReferences broken;
  private final Set<Node> verified = new HashSet<>();
  private final Map<Node, Instance> tops = new HashMap<>();
  private final Map<Node, List<Instance>> byGeneral = new HashMap<>();
  private final List<Instance> expanded = new ArrayList<>();
  private int made;

  Instances(Names names, Omissions omissions) {
    this.names = names;
    this.inheritance = names.inheritance();
    this.omissions = omissions;
    this.broken = new BrokenReferences(names);
  }

  /** The one instance of an element that lies in no other. */
  public Instance top(Node node) {
    Instance top = tops.get(node);
    if (top == null) {
      top = make(null, node, "");
      tops.put(node, top);
      expand(top);
    }
    return top;
  }

  /** The parts, actions, links and analyses so far, each before those in it. The list may grow. */
  public List<Instance> all() {
    return expanded;
  }

  /** Those of them that are, or inherit from, the element. */
  public List<Instance> of(Node general) {
    return List.copyOf(byGeneral.getOrDefault(general, List.of()));
  }

  private Instance make(Instance parent, Node node, String suffix) {
    if (++made > 4 * Limits.ELEMENTS || expanded.size() > Limits.ELEMENTS) {
      throw tooMany(node);
    } else if (parent != null && parent.depth() > Limits.NESTING) {
      throw ModelException.wrongInput(
          "too-deep",
          node.span(),
          "Parts or actions lie in one another more deeply here than the limit of "
              + Limits.NESTING
              + ".");
    }
    verify(node);
    String name =
        node.title().isEmpty() ? inheritance.type(node).map(Node::title).orElse("") : node.title();
    return new Instance(
        parent, node, inheritance.kind(node), (name.isEmpty() ? node.noun() : name) + suffix);
  }

  static ModelException tooMany(Node node) {
    return ModelException.wrongInput(
        "too-many-elements",
        node.span(),
        "With the multiplicities expanded, this "
            + node.noun()
            + " takes the model past the limit of "
            + Words.count(Limits.ELEMENTS, "element")
            + ".");
  }

  private void verify(Node node) {
    for (Node general : inheritance.lineage(node)) {
      if (!general.is(Flag.LIBRARY) && verified.add(general)) {
        Stream<Node> values =
            general.members().stream()
                .filter(member -> member.kind() == Kind.VALUE || member.kind() == Kind.FEATURE);
        Stream.concat(Stream.of(general), values)
            .flatMap(used -> broken.in(used).stream())
            .findFirst()
            .ifPresent(
                error -> {
                  throw ModelException.wrongInput(error);
                });
      }
    }
  }

  private void expand(Instance instance) {
    expanded.add(instance);
    boolean alias = isAlias(instance.node());
    for (Node general :
        alias ? inheritance.redefinitions(instance.node()) : inheritance.lineage(instance.node())) {
      byGeneral.computeIfAbsent(general, key -> new ArrayList<>()).add(instance);
    }
    for (Node feature : inheritance.features(instance.node())) {
      if (isComponent(instance, feature) && (!alias || feature.owner() == instance.node())) {
        children(instance, feature).forEach(this::expand);
      }
    }
  }

  private boolean isComponent(Instance owner, Node feature) {
    Kind kind = inheritance.kind(feature);
    return switch (kind) {
      case PART ->
          owner.kind() == Kind.PART && inheritance.isComposite(feature, kind) && !isAlias(feature);
      case ACTION ->
          (owner.kind() == Kind.PART || owner.kind() == Kind.ACTION)
              && inheritance.isComposite(feature, kind);
      case ANALYSIS -> owner.kind() == Kind.PART && inheritance.isA(feature, "Study");
      default -> kind.isLink();
    };
  }

  /** Whether a usage only stands for others, by a reference or by its value. */
  boolean isAlias(Node usage) {
    return aliasing(usage).isPresent();
  }

  Optional<Node> aliasing(Node usage) {
    boolean refers =
        inheritance.kind(usage) == Kind.PART
            || inheritance.redefinitions(usage).stream()
                .anyMatch(node -> node.kind() == Kind.FEATURE && node.is(Flag.REFERENCE));
    boolean byValue = inheritance.is(usage, Flag.END) || refers && !inheritance.isDirected(usage);
    return inheritance.redefinitions(usage).stream()
        .filter(
            node ->
                !node.targets(Role.REFERENCED).isEmpty()
                    || byValue && !Paths.written(node).isEmpty())
        .findFirst();
  }

  /** The instances of all its features of one kind. */
  public List<Instance> children(Instance owner, Kind kind) {
    return inheritance.features(owner.node()).stream()
        .filter(feature -> inheritance.kind(feature) == kind)
        .flatMap(feature -> children(owner, feature).stream())
        .toList();
  }

  /** The instance of its feature of this name. */
  public Optional<Instance> child(Instance owner, String name) {
    return inheritance
        .feature(owner.node(), name)
        .flatMap(feature -> children(owner, feature).stream().findFirst());
  }

  /** The instances of one of its features. */
  public List<Instance> children(Instance owner, Node feature) {
    List<Instance> children = owner.children().get(feature);
    if (children == null) {
      children = new ArrayList<>(1);
      long copies = repeats(owner, feature) ? 0 : copies(owner, feature);
      for (int i = 1; i <= copies; i++) {
        children.add(make(owner, feature, copies == 1 ? "" : "[" + i + "]"));
      }
      owner.children().put(feature, children);
    }
    return children;
  }

  private long copies(Instance owner, Node feature) {
    if (inheritance.kind(feature) != Kind.PART || !isComponent(owner, feature)) {
      return 1;
    }
    Multiplicity multiplicity = Multiplicity.of(feature, names);
    if (multiplicity.least() > Limits.ELEMENTS) {
      throw tooMany(feature);
    } else if (!multiplicity.fixed()) {
      omissions.add(Omission.OPEN_MULTIPLICITY, feature);
      return Math.max(1, (long) multiplicity.least());
    }
    double named =
        multiplicity.least() < 2
            ? 0
            : subsets(owner, feature).stream()
                .mapToDouble(subset -> Multiplicity.of(subset, names).least())
                .sum();
    return (long) Math.max(0, multiplicity.least() - named);
  }

  /** The parts beside a part that name some of its copies. */
  List<Node> subsets(Instance owner, Node feature) {
    List<Node> same = inheritance.redefinitions(feature);
    return inheritance.features(owner.node()).stream()
        .filter(
            other ->
                other != feature
                    && names.all(other, Role.GENERAL).stream().anyMatch(same::contains))
        .toList();
  }

  /** Whether the feature would start the same instances again. Only what is optional may do so. */
  private boolean repeats(Instance owner, Node feature) {
    boolean again = owner.outwards().anyMatch(outer -> outer.node() == feature);
    if (inheritance.kind(feature) == Kind.PART && isComponent(owner, feature)) {
      Optional<Node> type = inheritance.type(feature);
      if (Multiplicity.of(feature, names).least() < 1) {
        again |=
            type.isPresent()
                && owner.outwards().anyMatch(outer -> inheritance.type(outer.node()).equals(type));
      } else if (again) {
        throw ModelException.wrongInput(
            "recursive-part",
            feature.span(),
            "The part "
                + Words.quote(feature.name())
                + " makes "
                + Words.quote(type.orElse(feature).name())
                + " contain itself without end; make it a reference, or let its multiplicity start at 0.");
      }
    }
    if (again) {
      omissions.add(Omission.RECURSION, feature);
    }
    return again;
  }
}
