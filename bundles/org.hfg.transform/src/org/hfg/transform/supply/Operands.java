package org.hfg.transform.supply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.net.Operand;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.model.HfgPackage;
import org.hfg.model.Weighted;
import org.hfg.transform.instance.Located;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.value.Evaluator;
import org.hfg.transform.value.Reading;

/** The operands of a system. All declarations of one name are one operand. */
final class Operands {
  private final Site site;
  private final Map<String, Entry> byName = new HashMap<>();
  private final Set<Located> seen = new HashSet<>();
  private final List<Located> withNets = new ArrayList<>();

  /** An operand of the net with its unit as a product. */
  record Entry(Operand operand, CompoundUnit unit) {}

  Operands(Site site) {
    this.site = site;
  }

  /** The operand of a declaration that a scope holds or refers to. */
  Entry of(Scope scope, org.hfg.model.Operand declared) {
    CompoundUnit unit =
        site.context().units().of(Mistake.linked(declared), HfgPackage.Literals.OPERAND__UNIT);
    Entry entry =
        byName.computeIfAbsent(
            declared.getName(),
            name ->
                new Entry(
                    site.net()
                        .operand(
                            name,
                            unit.unit(),
                            Optional.empty(),
                            Trace.documentation(declared),
                            site.trace().name(declared)),
                    unit));
    CompoundUnit first = entry.unit();
    if (first != unit
        && (first.scale() != unit.scale() || !first.dimension().equals(unit.dimension()))) {
      throw Mistake.of(
          Diagnostic.error(
                  "wrong-unit",
                  site.trace().name(declared),
                  "The operand "
                      + Words.quote(declared.getName())
                      + " is "
                      + describe(unit)
                      + " here, but "
                      + describe(first)
                      + " elsewhere. Operands of one name are one operand.")
              .withNote(entry.operand().span(), "Here it is " + describe(first) + "."));
    }
    if (declared.getNet() != null && seen.add(new Located(scope.around(declared), declared))) {
      withNets.add(new Located(scope.around(declared), declared));
    }
    return entry;
  }

  private static String describe(CompoundUnit unit) {
    return unit.isPlain() ? "a plain count" : "in " + unit;
  }

  /** The declarations in use that have a net, once for each instance of their block. */
  List<Located> withNets() {
    return List.copyOf(withNets);
  }

  /** A weight in an operand's unit: a plain number, or an amount with a unit of that kind. */
  static double weight(Weighted term, CompoundUnit unit, String subject, Evaluator evaluator) {
    if (term.getWeight() == null) {
      return 1;
    }
    Reading weight = evaluator.read(term.getWeight(), subject).notNegative();
    return weight.value().dimension().isNone()
        ? weight.number()
        : weight.in(unit).number() / unit.scale();
  }
}
