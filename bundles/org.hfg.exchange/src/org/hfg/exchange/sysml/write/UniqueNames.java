package org.hfg.exchange.sysml.write;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hands out the names of one namespace. A name that is taken gets a number. */
public final class UniqueNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  public UniqueNames(Collection<String> reserved) {
    taken.addAll(reserved);
  }

  public UniqueNames() {
    this(List.of());
  }

  public String fresh(String name) {
    String wanted = name.isBlank() ? "unnamed" : name.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
    String given = wanted;
    while (!taken.add(given)) {
      given = wanted + "_" + (repeats.merge(wanted, 1, Integer::sum) + 1);
    }
    return given;
  }
}
