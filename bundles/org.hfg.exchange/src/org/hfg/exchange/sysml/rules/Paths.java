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
import org.hfg.exchange.sysml.syntax.Cursor;
import org.hfg.exchange.sysml.syntax.Reference;
import org.hfg.exchange.sysml.tree.BrokenReferences;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Inheritance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Names;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;
import org.hfg.exchange.sysml.tree.Target;

/** Finds the instances that a chain of features stands for, as seen from one instance. */
public final class Paths {
  private final Names names;
  private final Inheritance inheritance;
  private final Instances instances;
  private final Omissions omissions;
  private final Set<Instance> underWay = new HashSet<>();
  private final Map<Instance, List<Instance>> meanings = new HashMap<>();

  /** Two instances that a link joins. */
  public record Pair(Instance first, Instance second) {}

  Paths(Names names, Instances instances, Omissions omissions) {
    this.omissions = omissions;
    this.names = names;
    this.inheritance = names.inheritance();
    this.instances = instances;
  }

  /** The names that a value consists of, if it is one name or a sequence of them. */
  public static List<Reference> written(Node node) {
    Cursor value = new Cursor(node.value(), node.span());
    boolean listed = value.take("(");
    List<Reference> references = value.references();
    return (!listed || value.take(")")) && value.atEnd() ? references : List.of();
  }

  /** The instances for a path, which starts in the context or in the nearest instance around it. */
  public List<Instance> resolve(Instance context, List<Node> path) {
    int start = 0;
    while (start < path.size() - 1
        && (!path.get(start).isUsage() || path.get(start + 1).is(Flag.DEFINITION))) {
      start++;
    }
    List<Instance> found = path.isEmpty() ? List.of() : first(context, path.get(start));
    for (int i = start + 1; i < path.size(); i++) {
      Node next = path.get(i);
      found = found.stream().flatMap(owner -> step(owner, next).stream()).toList();
    }
    return found.stream().flatMap(instance -> actual(instance).stream()).distinct().toList();
  }

  private List<Instance> first(Instance context, Node node) {
    if (!node.isUsage()) {
      return instances.of(node);
    }
    for (Instance outer = context; outer != null; outer = outer.parent()) {
      if (inheritance.feature(outer.node(), node).isPresent()) {
        return step(outer, node);
      } else if (outer.node() == node) {
        return List.of(outer);
      }
    }
    if (node.owner().kind() == Kind.PACKAGE) {
      Optional<Instance> heir =
          Stream.ofNullable(context)
              .flatMap(Instance::outwards)
              .filter(
                  outer ->
                      inheritance.lineage(outer.node()).contains(node)
                          && !instances.isAlias(outer.node()))
              .findFirst();
      return List.of(heir.orElseGet(() -> instances.top(node)));
    }
    List<Instance> owners = instances.of(node.owner());
    if (owners.isEmpty() && node.owner().isUsage()) {
      owners = first(null, node.owner());
    }
    List<Instance> near =
        owners.stream()
            .filter(
                owner ->
                    context != null && context.parent() != null && owner.isInside(context.parent()))
            .toList();
    return (near.isEmpty() ? owners : near)
        .stream().flatMap(owner -> step(owner, node).stream()).toList();
  }

  /** The instances of a feature in whatever the owner stands for. */
  List<Instance> step(Instance owner, Node usage) {
    List<Instance> found = new ArrayList<>();
    for (Instance real : actual(owner)) {
      Optional<Node> feature =
          inheritance.redefinitions(usage).stream()
              .flatMap(same -> inheritance.feature(real.node(), same).stream())
              .findFirst()
              .or(() -> inheritance.feature(real.node(), usage.name()));
      if (feature.isPresent()) {
        found.addAll(instances.children(real, feature.get()));
        if (inheritance.kind(feature.get()) == Kind.PART
            && Multiplicity.of(feature.get(), names).least() > 1) {
          instances
              .subsets(real, feature.get())
              .forEach(subset -> found.addAll(instances.children(real, subset)));
        }
      } else if (usage.is(Flag.EXTERNAL)) {
        found.add(real);
      } else if (inheritance.feature(owner.node(), usage).isPresent()) {
        found.addAll(instances.children(owner, usage));
      } else {
        instances.of(usage.owner()).stream()
            .filter(inner -> inner.isInside(real))
            .forEach(inner -> found.addAll(step(inner, usage)));
      }
    }
    return found;
  }

  /** What an instance stands for: itself, unless it is a reference, an end or a {@code perform}. */
  public List<Instance> actual(Instance instance) {
    Optional<Node> alias = instances.aliasing(instance.node());
    if (alias.isEmpty()) {
      return List.of(instance);
    } else if (!meanings.containsKey(instance)
        && underWay.size() < Limits.NESTING
        && underWay.add(instance)) {
      Node node = alias.get();
      List<Target> targets =
          node.targets(Role.REFERENCED).isEmpty()
              ? written(node).stream().<Target>map(Target.Named::new).toList()
              : node.targets(Role.REFERENCED);
      meanings.put(
          instance,
          targets.stream()
              .flatMap(target -> resolve(instance.parent(), required(node, target)).stream())
              .toList());
      underWay.remove(instance);
      inheritance.redefinitions(node).forEach(omissions::used);
    }
    return meanings.getOrDefault(instance, List.of());
  }

  private List<Node> required(Node node, Target target) {
    List<Node> path = names.path(node, Role.REFERENCED, target);
    if (path.isEmpty() && target instanceof Target.Named named) {
      throw ModelException.wrongInput(
          new BrokenReferences(names).explain(node, Role.REFERENCED, named.reference()));
    }
    return path;
  }

  /** What the feature of this name refers to; nothing if it has no value. */
  public List<Instance> referents(Instance owner, String feature) {
    return instances
        .child(owner, feature)
        .filter(child -> instances.isAlias(child.node()))
        .map(this::actual)
        .orElse(List.of());
  }

  /** For each end of a link, in their order, the instances at it. */
  public List<List<Instance>> ends(Instance link) {
    return inheritance.features(link.node()).stream()
        .filter(feature -> inheritance.is(feature, Flag.END) && instances.isAlias(feature))
        .flatMap(feature -> instances.children(link, feature).stream())
        .map(this::actual)
        .toList();
  }

  /** The pairs that a link joins. One with more than two ends joins the first to each other. */
  public List<Pair> pairs(Instance link) {
    List<List<Instance>> ends = ends(link);
    return ends.stream().skip(1).flatMap(end -> nearest(ends.get(0), end).stream()).toList();
  }

  /**
   * Pairs each instance with those on the other side that share the innermost composite with it.
   */
  public static List<Pair> nearest(List<Instance> firsts, List<Instance> seconds) {
    if ((long) firsts.size() * seconds.size() > Limits.ELEMENTS) {
      throw Instances.tooMany(firsts.get(0).node());
    }
    int[] bestOfFirst =
        firsts.stream()
            .mapToInt(one -> seconds.stream().mapToInt(one::sharedDepth).max().orElse(0))
            .toArray();
    int[] bestOfSecond =
        seconds.stream()
            .mapToInt(one -> firsts.stream().mapToInt(one::sharedDepth).max().orElse(0))
            .toArray();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < firsts.size(); i++) {
      for (int j = 0; j < seconds.size(); j++) {
        int shared = firsts.get(i).sharedDepth(seconds.get(j));
        if (shared == bestOfFirst[i] || shared == bestOfSecond[j]) {
          pairs.add(new Pair(firsts.get(i), seconds.get(j)));
        }
      }
    }
    return pairs;
  }
}
