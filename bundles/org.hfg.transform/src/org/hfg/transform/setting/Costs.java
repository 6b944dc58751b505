package org.hfg.transform.setting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hfg.core.unit.Dimension;
import org.hfg.core.unit.Unit;
import org.hfg.transform.problem.Problems;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;
import org.hfg.transform.unit.UnitTable;
import org.hfg.transform.value.Reading;

/** Finds the unit of the objective from the costs that a model states, and those that disagree. */
public final class Costs {
  private final Map<Term, List<Reading>> terms = new LinkedHashMap<>();

  /** The unit of a cost, and that of what it is paid for. */
  private record Term(Unit stated, CompoundUnit per) {
    Dimension total() {
      return stated.dimension().times(per.dimension());
    }

    /** The declared base unit that the cost is paid in, if there is one. */
    Optional<Dimension> currency() {
      return stated.dimension().exponents().entrySet().stream()
          .filter(base -> base.getValue() == 1 && UnitTable.isDeclared(base.getKey()))
          .findFirst()
          .map(base -> Dimension.base(base.getKey()));
    }
  }

  void add(Reading cost, CompoundUnit per) {
    if (!cost.value().fitsAnyUnit()) {
      terms
          .computeIfAbsent(new Term(cost.value().unit().unit(), per), term -> new ArrayList<>())
          .add(cost);
    }
  }

  /** The currency of most costs, or else the dimension that most of them add up to. */
  public CompoundUnit unit() {
    return UnitNames.coherent(
        commonest(Term::currency)
            .or(() -> commonest(term -> Optional.of(term.total())))
            .orElse(Dimension.NONE));
  }

  private Optional<Dimension> commonest(Function<Term, Optional<Dimension>> dimension) {
    Map<Dimension, Integer> votes = new LinkedHashMap<>();
    terms.forEach(
        (term, costs) ->
            dimension
                .apply(term)
                .ifPresent(found -> votes.merge(found, costs.size(), Integer::sum)));
    return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** Reports each cost that cannot be added to the others. */
  public void check(Problems problems) {
    CompoundUnit objective = unit();
    String advice =
        " All costs must add up to one unit, here "
            + (objective.isPlain() ? "a plain number." : objective + ".");
    terms.forEach(
        (term, costs) -> {
          if (!term.total().equals(objective.dimension())) {
            costs.forEach(
                cost -> problems.report(cost.wrongUnit(objective.over(term.per()), advice)));
          } else if (term.stated().isPlain() && !objective.isPlain()) {
            Reading first = costs.get(0);
            problems.warning(
                "plain-cost",
                first.span(),
                first.subject()
                    + " is a plain number, so the objective is in "
                    + objective
                    + ". For a price, give it a unit such as "
                    + term.per().power(-1)
                    + ".");
          }
        });
  }
}
