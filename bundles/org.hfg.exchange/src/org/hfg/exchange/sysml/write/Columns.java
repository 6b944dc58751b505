package org.hfg.exchange.sysml.write;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Inheritance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;

/** The names under which instances appear in the results. */
final class Columns {
  private final Expansion model;
  private final Map<Instance, List<String>> names = new HashMap<>();

  Columns(Expansion model) {
    this.model = model;
  }

  void name(Instance instance, String... segments) {
    names.putIfAbsent(instance, List.of(segments));
  }

  List<String> of(Instance instance) {
    return names.getOrDefault(instance, List.of(instance.path()));
  }

  /** A heading as the nearest part writes it, with that part's own path put before it. */
  List<String> heading(Instance context, String heading) {
    List<String> segments = List.of(heading.split("\\.", -1));
    Optional<Instance> part =
        Stream.ofNullable(context)
            .flatMap(Instance::outwards)
            .filter(outer -> outer.kind() == Kind.PART && !model.isA(outer, "Net"))
            .findFirst();
    Instance current = part.orElse(model.root());
    int matched = 0;
    for (int end = 1; end < segments.size(); end++) {
      Optional<Instance> inner = inner(current, String.join(".", segments.subList(matched, end)));
      if (inner.isPresent()) {
        current = inner.get();
        matched = end;
      }
    }
    return matched == 0
        ? segments
        : Stream.concat(of(current).stream(), segments.stream().skip(matched)).toList();
  }

  private Optional<Instance> inner(Instance owner, String title) {
    Inheritance inheritance = model.inheritance();
    Predicate<Node> fits =
        feature ->
            !feature.is(Flag.LIBRARY)
                && Set.of(Kind.PART, Kind.PORT).contains(inheritance.kind(feature))
                && inheritance.redefinitions(feature).stream()
                    .anyMatch(same -> same.title().equals(title));
    return inheritance
        .feature(owner.node(), title)
        .filter(fits)
        .or(() -> inheritance.features(owner.node()).stream().filter(fits).findFirst())
        .stream()
        .flatMap(feature -> model.instances().children(owner, feature).stream())
        .flatMap(child -> model.paths().actual(child).stream())
        .findFirst();
  }
}
