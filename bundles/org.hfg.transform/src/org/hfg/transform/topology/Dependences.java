package org.hfg.transform.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Finds equations that follow from others, by sparse Gaussian elimination that pivots on the
 * unknown with the fewest equations still to come (after Markowitz, 1957).
 *
 * <p>The equations are used up. Each result is a set of weights under which the left sides cancel.
 * The work is bounded by a multiple of the input's size, so a result may be missed, which leaves it
 * to the solver, but none is wrong.
 */
public final class Dependences {
  private static final int MOST_FOUND = 20;
  private static final long WORK_PER_TERM = 30;
  private static final long LEAST_WORK = 200_000;

  private final List<Equation> equations;
  private final Map<Integer, Integer> toCome = new HashMap<>();
  private final Map<Integer, Integer> pivotRows = new HashMap<>();
  private final int[] pivots;
  private final List<Map<Integer, Double>> subtracted = new ArrayList<>();
  private long workLeft = LEAST_WORK;

  private Dependences(List<Equation> equations) {
    this.equations = equations;
    this.pivots = new int[equations.size()];
    for (Equation equation : equations) {
      equation.terms().keySet().forEach(unknown -> toCome.merge(unknown, 1, Integer::sum));
      workLeft += WORK_PER_TERM * equation.terms().size();
    }
  }

  /** The numbers of the first weighted sums of unknowns that follow from the sums before them. */
  public static List<Integer> redundant(List<Map<Integer, Double>> sums) {
    List<Equation> equations = new ArrayList<>();
    for (Map<Integer, Double> sum : sums) {
      Equation equation = new Equation();
      sum.forEach(equation::add);
      equations.add(equation);
    }
    return among(equations, false).stream()
        .map(weights -> Collections.max(weights.keySet()))
        .toList();
  }

  /** The first dependences, or only those whose values do not cancel too, as weights by row. */
  static List<Map<Integer, Double>> among(List<Equation> equations, boolean onlyContradictions) {
    Dependences search = new Dependences(equations);
    List<Map<Integer, Double>> found = new ArrayList<>();
    for (int row = 0;
        row < equations.size() && search.workLeft > 0 && found.size() < MOST_FOUND;
        row++) {
      if (search.vanishes(row) && (!onlyContradictions || equations.get(row).value() != 0)) {
        found.add(search.weights(row));
      }
    }
    return found;
  }

  private boolean vanishes(int row) {
    Equation equation = equations.get(row);
    equation.terms().keySet().forEach(unknown -> toCome.merge(unknown, -1, Integer::sum));
    Map<Integer, Double> multiples = new TreeMap<>();
    subtracted.add(multiples);
    TreeSet<Integer> earlier = new TreeSet<>();
    equation.terms().keySet().stream()
        .map(pivotRows::get)
        .filter(Objects::nonNull)
        .forEach(earlier::add);
    while (!earlier.isEmpty()) {
      int other = earlier.pollFirst();
      Equation pivot = equations.get(other);
      double multiple =
          equation.terms().getOrDefault(pivots[other], 0.0) / pivot.terms().get(pivots[other]);
      if (multiple != 0) {
        multiples.put(other, multiple);
        pivot.terms().forEach((unknown, weight) -> equation.add(unknown, -multiple * weight));
        equation.addValue(-multiple * pivot.value());
        pivot.terms().keySet().stream()
            .map(pivotRows::get)
            .filter(next -> next != null && next > other)
            .forEach(earlier::add);
        workLeft -= pivot.terms().size();
      }
    }
    equation.terms().keySet().stream()
        .min(Comparator.comparing(toCome::get))
        .ifPresent(
            unknown -> {
              pivots[row] = unknown;
              pivotRows.put(unknown, row);
            });
    return equation.terms().isEmpty();
  }

  /** Undoes the subtractions, latest row first, to weigh the equations as they were given. */
  private Map<Integer, Double> weights(int row) {
    Equation open = new Equation();
    open.add(row, 1);
    Map<Integer, Double> weights = new TreeMap<>();
    for (int at = row; at >= 0; at--) {
      Double weight = open.terms().get(at);
      if (weight != null) {
        weights.put(at, weight);
        subtracted.get(at).forEach((other, multiple) -> open.add(other, -weight * multiple));
      }
    }
    return weights;
  }
}
