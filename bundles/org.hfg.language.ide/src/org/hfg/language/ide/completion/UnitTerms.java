package org.hfg.language.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hfg.transform.Term;
import org.hfg.transform.Vocabulary;

/** The built-in units, and the common ones again with each common prefix. */
public final class UnitTerms {
  private static final Set<String> PREFIXED =
      Set.of("m", "g", "s", "A", "V", "W", "Wh", "J", "N", "Pa", "F", "H", "ohm", "Hz", "L");
  private static final List<Term> PREFIXES =
      List.of(
          new Term("G", "1e9"),
          new Term("M", "1e6"),
          new Term("k", "1000"),
          new Term("c", "0.01"),
          new Term("m", "0.001"),
          new Term("u", "1e-6"),
          new Term("n", "1e-9"),
          new Term("p", "1e-12"));

  private UnitTerms() {}

  public static List<Term> all() {
    List<Term> all = new ArrayList<>(Vocabulary.units());
    for (Term unit : Vocabulary.units()) {
      for (Term prefix : PREFIXED.contains(unit.name()) ? PREFIXES : List.<Term>of()) {
        all.add(
            new Term(
                prefix.name() + unit.name(),
                prefix.documentation() + " " + unit.name() + " (" + unit.documentation() + ")"));
      }
    }
    return all;
  }
}
