package org.hfg.transform.setting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Variable;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.unit.Dimension;
import org.hfg.transform.problem.Problems;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;
import org.hfg.transform.value.Reading;

/** The temperatures that a model measures from the ground, which must all be on one scale. */
public final class Levels {
  private static final Dimension TEMPERATURE = Dimension.base("K");

  private final List<Reading> celsius = new ArrayList<>();
  private final List<Reading> kelvin = new ArrayList<>();
  private final Set<Variable> fromGround = new HashSet<>();

  /** Takes note of a value that is measured from the ground, if it is a temperature. */
  public void add(Reading level) {
    if (level.value().dimension().equals(TEMPERATURE)) {
      (level.value().unit().isCelsius() ? celsius : kelvin).add(level);
    }
  }

  /** Takes note of a variable that is measured from the ground, if it is a temperature. */
  public void add(Variable variable) {
    if (variable.unit().dimension().equals(TEMPERATURE)) {
      fromGround.add(variable);
    }
  }

  /**
   * Takes note of a limit that is compared with a single variable that is measured from the ground.
   */
  public void compare(Reading left, Reading right) {
    compareOneWay(left, right);
    compareOneWay(right, left);
  }

  private void compareOneWay(Reading measured, Reading limit) {
    Expression side = measured.value().expression();
    boolean isLevel =
        side instanceof Expression.Read read && fromGround.contains(read.variable())
            || side instanceof Expression.Statistic statistic
                && fromGround.contains(statistic.variable());
    Expression other = limit.value().expression();
    if (isLevel
        && other.find(Expression.Read.class).isEmpty()
        && other.find(Expression.Statistic.class).isEmpty()) {
      add(limit);
    }
  }

  /** The unit in which results show an across variable. */
  public CompoundUnit shown(CompoundUnit across) {
    return across.dimension().equals(TEMPERATURE) && !celsius.isEmpty()
        ? UnitNames.known("degC")
        : across;
  }

  /** Reports the first level on the rarer scale, if both scales are used. */
  public void check(Problems problems) {
    if (!celsius.isEmpty() && !kelvin.isEmpty()) {
      boolean blameKelvin = kelvin.size() <= celsius.size();
      Reading odd = (blameKelvin ? kelvin : celsius).get(0);
      Reading usual = (blameKelvin ? celsius : kelvin).get(0);
      problems.report(
          Diagnostic.error(
                  "mixed-temperatures",
                  odd.span(),
                  odd.subject()
                      + " is in "
                      + odd.value().unit()
                      + ", but other temperatures are in "
                      + usual.value().unit()
                      + ". The ground is either 0 K or 0 degC, so give all levels on one scale.")
              .withNote(usual.span(), "This level is in " + usual.value().unit() + "."));
    }
  }
}
