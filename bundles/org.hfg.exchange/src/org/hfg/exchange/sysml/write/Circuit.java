package org.hfg.exchange.sysml.write;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hfg.exchange.sysml.rules.Instance;

/** Finds the sets of connected ports, by union-find with path halving (Tarjan and van Leeuwen). */
final class Circuit {
  private final Map<Instance, Instance> leaders = new LinkedHashMap<>();

  Instance leader(Instance port) {
    Instance current = port;
    leaders.putIfAbsent(port, port);
    while (leaders.get(current) != current) {
      leaders.put(current, leaders.get(leaders.get(current)));
      current = leaders.get(current);
    }
    return current;
  }

  void join(Instance one, Instance other) {
    leaders.put(leader(other), leader(one));
  }

  /** The sets, in the order in which their first ports were met. */
  Collection<List<Instance>> sets() {
    return List.copyOf(leaders.keySet()).stream()
        .collect(Collectors.groupingBy(this::leader, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
