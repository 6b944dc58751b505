package org.hfg.exchange.toolbox.write;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hfg.core.net.Setting;
import org.hfg.core.source.Words;

/** What a program has that the toolbox's attributes cannot say, with the elements that have it. */
final class Misfits {
  private final Map<String, Set<String>> owners = new LinkedHashMap<>();

  void add(String what, Figures owner) {
    owners.computeIfAbsent(what, key -> new LinkedHashSet<>()).add(owner.name());
  }

  /** Notes each setting that is in neither set, and each that varies although it must not. */
  void screen(Figures figures, Set<Setting> constant, Set<Setting> varying) {
    for (Setting setting : figures.values().keySet()) {
      if (!constant.contains(setting) && !varying.contains(setting)) {
        add(Words.quote(setting.word()), figures);
      } else if (!varying.contains(setting) && figures.varies(setting)) {
        add("a series as " + Words.quote(setting.word()), figures);
      }
    }
  }

  /** Whether all elements have a property. If only some have it, they are noted. */
  boolean allOrNone(List<Figures> elements, Predicate<Figures> property, String what) {
    List<Figures> having = elements.stream().filter(property).toList();
    if (having.size() < elements.size()) {
      having.forEach(figures -> add(what + " that other places lack", figures));
    }
    return !having.isEmpty();
  }

  /** Phrases such as "'cyclic' at 'home.Energy'". */
  List<String> phrases() {
    return owners.entrySet().stream()
        .map(entry -> entry.getKey() + " at " + Words.names(entry.getValue()))
        .toList();
  }
}
