package org.hfg.solver.ortools;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;

/** The part of HiGHS's C interface that is used, without each function's prefix {@code Highs_}. */
interface HighsLibrary extends Library {
  int ERROR = -1;
  int BY_COLUMN = 1;
  int MINIMISE = 1;

  int OPTIMAL = 7;
  int INFEASIBLE = 8;
  int UNBOUNDED_OR_INFEASIBLE = 9;
  int UNBOUNDED = 10;

  int SIMPLEX_INTERRUPT = 1;
  int INTERIOR_POINT_INTERRUPT = 2;
  int BRANCH_AND_BOUND_INTERRUPT = 6;

  /** Called during a solve, which ends if the first int of {@code reply} is set. */
  interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer state, Pointer reply, Pointer user);
  }

  Pointer create();

  void destroy(Pointer highs);

  /** Sets an option of any type from its text. */
  int setStringOptionValue(Pointer highs, String option, String value);

  int passMip(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int format,
      int sense,
      double offset,
      double[] costs,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values,
      int[] integer);

  int setCallback(Pointer highs, Listener listener, Pointer user);

  int startCallback(Pointer highs, int type);

  int setBasis(Pointer highs, int[] columns, int[] rows);

  int getBasis(Pointer highs, int[] columns, int[] rows);

  int run(Pointer highs);

  int getModelStatus(Pointer highs);

  int getSolution(
      Pointer highs, double[] values, double[] reducedCosts, double[] activities, double[] duals);
}
