package org.hfg.solver.failure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hfg.core.net.Setting;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.core.unit.Unit;
import org.hfg.solver.formulation.Limit;
import org.hfg.solver.formulation.Subject;

/** Says limits and steps in the words of the model. */
final class Phrases {
  private static final int MOST_VALUES = 3;
  private static final Set<Setting> SUPPLIES =
      EnumSet.of(
          Setting.INITIAL,
          Setting.INITIAL_ACTIVE,
          Setting.CYCLIC,
          Setting.ENABLING,
          Setting.RAMP_UP,
          Setting.RAMP_DOWN);

  private final Optimization study;

  Phrases(Optimization study) {
    this.study = study;
  }

  /** Whether a limit says what there is, and so is a poor one to call unmet. */
  static boolean isSupply(Limit limit) {
    return limit instanceof Limit.Stated stated && SUPPLIES.contains(stated.setting());
  }

  /** What the bounds of one limit ask for, as a clause. */
  String demand(List<Bound> bounds) {
    Limit limit = bounds.get(0).limit();
    String when = when(bounds.stream().map(Bound::step).toList());
    if (limit instanceof Limit.Imposed imposed) {
      return "the constraint " + Words.quote(imposed.constraint().name()) + " must hold " + when;
    }
    if (limit instanceof Limit.Implied implied) {
      return implied.rule().about(implied.name());
    }
    Limit.Stated stated = (Limit.Stated) limit;
    String value = value(stated, bounds);
    return Words.quote(stated.subject().name())
        + switch (stated.setting()) {
          case MIN, MIN_ACTIVE, MIN_FINISH -> " must be at least " + value + " " + when;
          case MAX, MAX_ACTIVE, MAX_FINISH -> " can be at most " + value + " " + when;
          case INITIAL, INITIAL_ACTIVE -> " starts at " + value;
          case FINAL, FINAL_ACTIVE -> " must end at " + value;
          case RAMP_UP -> " can rise by at most " + value + " a step " + when;
          case RAMP_DOWN -> " can fall by at most " + value + " a step " + when;
          case CYCLIC -> " must end as it began";
          case ENABLING -> " must hold beforehand all that is pulled " + when;
          default -> " must be " + value + " " + when;
        };
  }

  /** Steps as {@code in step 2 (time 4 h)} or {@code in steps 0 to 3 and 7}. */
  String when(Collection<Integer> unordered) {
    List<Integer> steps = unordered.stream().filter(step -> step >= 0).distinct().sorted().toList();
    if (steps.isEmpty()) {
      return "at the start";
    }
    if (steps.size() == 1) {
      Unit unit = study.head().timeUnit();
      return "in step "
          + steps.get(0)
          + " (time "
          + unit.show(steps.get(0) * study.step() / unit.scale())
          + ")";
    }
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= steps.size(); i++) {
      if (i == steps.size() || steps.get(i) != steps.get(i - 1) + 1) {
        runs.add(steps.get(first) + (first == i - 1 ? "" : " to " + steps.get(i - 1)));
        first = i;
      }
    }
    return "in steps " + Words.list(runs, "and");
  }

  /** One value, a few in the order of their steps, or the range of many. */
  private static String value(Limit.Stated stated, List<Bound> bounds) {
    double sign = stated.setting() == Setting.RAMP_DOWN ? -1 : 1;
    Subject subject = stated.subject();
    List<Double> values = bounds.stream().map(bound -> sign * bound.value()).toList();
    List<String> shown = values.stream().map(subject::show).toList();
    if (Set.copyOf(shown).size() == 1) {
      return shown.get(0);
    }
    Comparator<Double> asShown = Comparator.comparingDouble(value -> value * subject.scale());
    return shown.size() <= MOST_VALUES
        ? String.join(", then ", shown)
        : "its series ("
            + subject.show(Collections.min(values, asShown))
            + " to "
            + subject.show(Collections.max(values, asShown))
            + ")";
  }
}
