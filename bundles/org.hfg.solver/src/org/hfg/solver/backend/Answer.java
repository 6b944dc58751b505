package org.hfg.solver.backend;

/**
 * What an algorithm claims about a program. Nothing has checked it yet.
 *
 * @param values one for each column, if the status is optimal
 * @param duals for each row of a program with no integer column, the rise of the optimum for each
 *     unit by which the row's bounds rise
 * @param reason why it failed, as a clause
 */
public record Answer(Status status, double[] values, double[] duals, String reason) {

  /** How a solve ended. */
  public enum Status {
    OPTIMAL,
    INFEASIBLE,
    /** The objective has no lower bound, if the program is feasible at all. */
    UNBOUNDED,
    FAILED
  }

  public static Answer optimal(double[] values, double[] duals) {
    return new Answer(Status.OPTIMAL, values, duals, "");
  }

  /** An answer with no optimum. */
  public static Answer of(Status status) {
    return new Answer(status, new double[0], new double[0], "");
  }

  /** An infeasible program, with weights for its rows whose sum cannot be met: a dual ray. */
  public static Answer infeasible(double[] ray) {
    return new Answer(Status.INFEASIBLE, new double[0], ray, "");
  }

  public static Answer failed(String reason) {
    return new Answer(Status.FAILED, new double[0], new double[0], reason);
  }

  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }
}
