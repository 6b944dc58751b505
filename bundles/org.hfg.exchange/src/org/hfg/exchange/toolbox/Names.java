package org.hfg.exchange.toolbox;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.hfg.core.source.Words;

/** One namespace, in which a name that is taken gets a number. */
public final class Names {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** The name itself the first time, and after that as in {@code Road (2)}. */
  public String fresh(String name) {
    String given = name;
    while (!taken.add(given)) {
      given = name + " (" + (repeats.merge(name, 1, Integer::sum) + 1) + ")";
    }
    return given;
  }

  /** The same, with a warning if the entry loses its name. */
  String fresh(String name, Entry entry, Notes notes) {
    String given = fresh(name);
    if (!given.equals(name)) {
      notes.add("renamed", "Names that were taken already get a number", Words.quote(given), entry);
    }
    return given;
  }
}
