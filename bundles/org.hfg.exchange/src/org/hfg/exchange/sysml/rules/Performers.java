package org.hfg.exchange.sysml.rules;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.source.Limits;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;
import org.hfg.exchange.sysml.tree.Target;

/** Finds which parts perform each action, and which parts the logical ones merge into (rule 5). */
public final class Performers {
  private final Expansion model;
  private final Map<Instance, Instance> hosts = new HashMap<>();
  private final Map<Instance, Set<Instance>> claims = new LinkedHashMap<>();
  private final Map<Instance, Set<Instance>> performers = new LinkedHashMap<>();

  public Performers(Expansion model) {
    this.model = model;
    model.forEach(this::collect);
    claims.replaceAll(
        (action, parts) -> deepest(parts.stream().flatMap(part -> placed(part).stream()).toList()));
    claims.forEach((action, parts) -> parts.forEach(part -> spread(action, part)));
    performers.replaceAll((action, parts) -> deepest(parts));
  }

  private void collect(Instance instance) {
    if (instance.kind() == Kind.ACTION
        && instance.parent() != null
        && instance.parent().kind() == Kind.PART
        && !model.isA(instance, "Transition")) {
      model.paths().actual(instance).stream()
          .filter(action -> action.kind() == Kind.ACTION)
          .forEach(action -> claim(action, instance.parent()));
    } else if (instance.kind() == Kind.ALLOCATION) {
      allocate(instance);
    }
  }

  private void claim(Instance action, Instance part) {
    claims.computeIfAbsent(action, key -> new LinkedHashSet<>()).add(part);
  }

  private void allocate(Instance link) {
    List<Node> ends =
        link.node().members().stream()
            .filter(end -> !end.targets(Role.REFERENCED).isEmpty())
            .toList();
    ends.stream()
        .limit(1)
        .flatMap(end -> model.names().all(end, Role.REFERENCED).stream())
        .filter(
            source ->
                source.kind() == Kind.PART
                    && !source.isUsage()
                    && model.instances().of(source).isEmpty())
        .forEach(model.instances()::top);
    List<Paths.Pair> pairs = model.paths().pairs(link);
    if (ends.size() == 2
        && ends.get(1).targets(Role.REFERENCED).get(0) instanceof Target.Title title) {
      pairs = Paths.nearest(model.paths().ends(link).get(0), named(title.text()));
      if (!pairs.isEmpty()) {
        model.omissions().add(Omission.LANE_BY_NAME, link.node());
      }
    }
    for (Paths.Pair pair : pairs) {
      Instance source = pair.first();
      boolean toPart =
          model.inheritance().isComposite(pair.second().node(), Kind.PART)
              && source != pair.second();
      if (toPart && source.kind() == Kind.ACTION) {
        claim(source, pair.second());
        model.omissions().used(link.node());
      } else if (toPart && source.kind() == Kind.PART && model.isInSystem(pair.second())) {
        merge(source, pair.second());
        model.omissions().used(link.node());
      }
    }
  }

  private void merge(Instance logical, Instance physical) {
    if (hosts.computeIfAbsent(logical, key -> physical) != physical) {
      model.omissions().add(Omission.SEVERAL_HOSTS, logical);
    }
  }

  /**
   * The parts that have this name or, if none has, whose type has it. Case and spaces do not count.
   */
  private List<Instance> named(String title) {
    List<Instance> parts = model.inSystem(Kind.PART);
    List<Instance> found =
        parts.stream().filter(part -> isAlike(part.node().name(), title)).toList();
    return !found.isEmpty()
        ? found
        : parts.stream()
            .filter(
                part ->
                    model
                        .inheritance()
                        .type(part.node())
                        .filter(type -> isAlike(type.name(), title))
                        .isPresent())
            .toList();
  }

  private static boolean isAlike(String name, String title) {
    return !name.isEmpty()
        && name.replaceAll("[\\s_]", "").equalsIgnoreCase(title.replaceAll("[\\s_:]", ""));
  }

  /** The part of the system that a part is, or merges into; none if it lies outside. */
  public Optional<Instance> placed(Instance part) {
    Instance current = part;
    for (int i = 0; i < Limits.NESTING; i++) {
      Instance moving = current;
      Optional<Instance> host =
          moving
              .outwards()
              .filter(hosts::containsKey)
              .findFirst()
              .map(hosts::get)
              .filter(
                  target ->
                      hosts.containsKey(moving) || moving != target && !moving.isInside(target));
      if (host.isEmpty()) {
        break;
      }
      current = host.get();
    }
    return Optional.of(current).filter(model::isInSystem);
  }

  private static Set<Instance> deepest(Collection<Instance> parts) {
    Set<Instance> deepest = new LinkedHashSet<>(parts);
    parts.forEach(part -> part.outwards().skip(1).forEach(deepest::remove));
    return deepest;
  }

  /** Hands an action's performer down to its steps, save those that an unrelated part claims. */
  private void spread(Instance action, Instance part) {
    Deque<Instance> open = new ArrayDeque<>(List.of(action));
    while (!open.isEmpty()) {
      Instance next = open.poll();
      Set<Instance> own = claims.getOrDefault(next, Set.of());
      if ((own.isEmpty() || own.contains(part) || own.stream().anyMatch(part::isInside))
          && performers.computeIfAbsent(next, key -> new LinkedHashSet<>()).add(part)) {
        open.addAll(steps(next));
      }
    }
  }

  private List<Instance> steps(Instance action) {
    return model.instances().children(action, Kind.ACTION).stream()
        .filter(step -> model.inheritance().isComposite(step.node(), Kind.ACTION))
        .flatMap(step -> model.paths().actual(step).stream())
        .filter(step -> step.kind() == Kind.ACTION)
        .toList();
  }

  /** Whether an action is made of no others, and so is a process (rule 4). */
  public boolean isLeaf(Instance action) {
    return !model.instances().isAlias(action.node())
        && model.inheritance().features(action.node()).stream()
            .noneMatch(step -> model.inheritance().isComposite(step, Kind.ACTION));
  }

  /** The leaf actions that a part of the system performs. */
  public List<Instance> performed() {
    return performers.keySet().stream().filter(this::isLeaf).toList();
  }

  public List<Instance> of(Instance action) {
    return List.copyOf(performers.getOrDefault(action, Set.of()));
  }

  /** The parts of the system at which a port, a parameter or an item is. */
  public List<Instance> holders(Instance feature) {
    for (Instance outer = feature;
        outer != null && !outer.kind().isLink();
        outer = outer.parent()) {
      if (outer.kind() == Kind.ACTION) {
        return model.paths().actual(outer).stream().flatMap(action -> of(action).stream()).toList();
      } else if (outer.kind() == Kind.PART
          && !model.inheritance().isDirected(outer.node())
          && (outer.parent() == null || outer.parent().kind() == Kind.PART)) {
        return model.inheritance().isComposite(outer.node(), Kind.PART)
            ? placed(outer).stream().toList()
            : List.of();
      }
    }
    return List.of();
  }
}
