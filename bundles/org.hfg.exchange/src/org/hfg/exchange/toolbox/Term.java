package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.List;
import org.hfg.core.source.Words;

/** An operand or a place on one side of a process or a transition, with its weight. */
record Term(String name, double weight) {
  static List<Term> all(List<String> names, double weight) {
    return names.stream().map(name -> new Term(name, weight)).toList();
  }

  /** Reads a list of names, and the list of weights that runs beside it. */
  static List<Term> read(Entry entry, String list, String weightList) {
    List<String> names = entry.names(list);
    double[] weights = entry.numbers(weightList);
    if (names.isEmpty() || weights.length == 0) {
      return all(names, 1);
    } else if (weights.length != names.size()) {
      throw entry.wrong(
          "wrong-length",
          "has "
              + Words.count(weights.length, "item")
              + " in "
              + Words.quote(weightList)
              + " but "
              + names.size()
              + " in "
              + Words.quote(list)
              + ".");
    }
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < weights.length; i++) {
      terms.add(new Term(names.get(i), checked(entry, weightList, weights[i])));
    }
    return terms;
  }

  static double checked(Entry entry, String attribute, double weight) {
    if (!(weight >= 0) || Double.isInfinite(weight)) {
      throw entry.badNumber(
          attribute,
          Double.isNaN(weight) ? "" : Words.number(weight),
          "a finite weight of zero or more");
    }
    return weight;
  }
}
