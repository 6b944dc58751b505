package org.hfg.analysis.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Sparse Gaussian elimination, one equation at a time. The first variables are unknowns, which it
 * solves for, and the others are parameters.
 *
 * <p>A weight counts as zero when it is a tiny share of the largest term that was summed into it.
 * That test does not change when a variable or an equation is scaled, so units do not matter.
 */
public final class Elimination {
  /** The share below which ratios cancel: those that a model gives are rounded to doubles. */
  public static final double ROUNDED_RATIOS = 1e-13;

  /** The share below which nothing is left but the rounding of {@link Wide} itself. */
  public static final double WORKING_PRECISION = 1e-26;

  private final int unknowns;
  private final List<Solved> solved = new ArrayList<>();
  private final int[] solvedAt;
  private final Wide[] sums;
  private final double[] largest;
  private double tolerance = ROUNDED_RATIOS;

  /** An unknown, as a sum of parameters and of unknowns that were not solved before it. */
  private record Solved(int unknown, Combination value) {}

  public Elimination(int unknowns, int parameters) {
    this.unknowns = unknowns;
    this.solvedAt = new int[unknowns + parameters];
    this.sums = new Wide[unknowns + parameters];
    this.largest = new double[unknowns + parameters];
    Arrays.fill(solvedAt, -1);
  }

  /** Sets the share below which weights cancel from now on. */
  public void cancelBelow(double share) {
    tolerance = share;
  }

  /** How many equations it holds. */
  public int rank() {
    return solved.size();
  }

  /**
   * Solves an equation for an unknown: its first if that one is left, and else the heaviest.
   *
   * @return false, with nothing changed, if the earlier equations leave no unknown in it
   */
  public boolean add(Combination equation) {
    List<Combination.Term> terms = reduce(equation).terms();
    Optional<Combination.Term> pivot =
        terms.stream()
            .filter(term -> term.variable() < unknowns)
            .max(
                Comparator.comparingDouble(
                    term ->
                        term.variable() == equation.terms().get(0).variable()
                            ? Double.POSITIVE_INFINITY
                            : Math.abs(term.weight().high())));
    pivot.ifPresent(term -> solveFor(term, terms));
    return pivot.isPresent();
  }

  /** Adds equations until one fails, and tells whether none did. */
  public boolean addAll(List<Combination> equations) {
    return equations.stream().allMatch(this::add);
  }

  /** Takes back the latest equations, until the given number is left. */
  public void truncate(int rank) {
    while (solved.size() > rank) {
      solvedAt[solved.remove(solved.size() - 1).unknown] = -1;
    }
  }

  /**
   * Substitutes backwards, which makes {@link #reduce} quick. No equation can be taken back after
   * it.
   */
  public void substituteBack() {
    for (int at = solved.size() - 1; at >= 0; at--) {
      solved.set(at, new Solved(solved.get(at).unknown, reduce(solved.get(at).value)));
    }
  }

  /** The same sum with every solved unknown replaced, and each variable at most once. */
  public Combination reduce(Combination sum) {
    Queue<Integer> pending = new PriorityQueue<>();
    List<Integer> kept = new ArrayList<>();
    accumulate(Wide.of(1), sum, pending, kept);
    while (!pending.isEmpty()) {
      Solved next = solved.get(pending.remove());
      Wide weight = take(next.unknown);
      if (weight.high() != 0) {
        accumulate(weight, next.value, pending, kept);
      }
    }
    Combination reduced = new Combination();
    kept.forEach(variable -> reduced.plus(take(variable), variable));
    return reduced;
  }

  private void solveFor(Combination.Term pivot, List<Combination.Term> terms) {
    Combination value = new Combination();
    for (Combination.Term term : terms) {
      if (term.variable() != pivot.variable()) {
        value.plus(term.weight().over(pivot.weight()).negated(), term.variable());
      }
    }
    solvedAt[pivot.variable()] = solved.size();
    solved.add(new Solved(pivot.variable(), value));
  }

  private void accumulate(
      Wide factor, Combination sum, Queue<Integer> pending, List<Integer> kept) {
    for (Combination.Term term : sum.terms()) {
      int variable = term.variable();
      Wide weight = factor.times(term.weight());
      largest[variable] = Math.max(largest[variable], Math.abs(weight.high()));
      if (sums[variable] != null) {
        weight = weight.plus(sums[variable]);
      } else if (solvedAt[variable] >= 0) {
        pending.add(solvedAt[variable]);
      } else {
        kept.add(variable);
      }
      sums[variable] = weight;
    }
  }

  /** Clears a variable's sum, and returns it. */
  private Wide take(int variable) {
    Wide sum = sums[variable];
    boolean cancelled = Math.abs(sum.high()) < tolerance * largest[variable];
    sums[variable] = null;
    largest[variable] = 0;
    return cancelled ? Wide.of(0) : sum;
  }
}
