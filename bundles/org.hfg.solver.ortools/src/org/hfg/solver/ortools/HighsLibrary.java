package org.hfg.solver.ortools;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Map;

/** The part of HiGHS's C interface that is used, without each function's prefix {@code Highs_}. */
final class HighsLibrary {
  static final int ERROR = -1;
  static final int BY_COLUMN = 1;
  static final int MINIMISE = 1;

  static final int OPTIMAL = 7;
  static final int INFEASIBLE = 8;
  static final int UNBOUNDED_OR_INFEASIBLE = 9;
  static final int UNBOUNDED = 10;

  static final int SIMPLEX_INTERRUPT = 1;
  static final int INTERIOR_POINT_INTERRUPT = 2;
  static final int BRANCH_AND_BOUND_INTERRUPT = 6;

  private static boolean loaded;

  /**
   * Called in every iteration, so addresses stay plain numbers. The solve ends if the first int at
   * {@code reply} is set.
   */
  interface Listener extends Callback {
    void invoke(int type, long message, long state, long reply, long user);
  }

  private HighsLibrary() {}

  /** Binds the functions directly, which also makes the listener cheap to call. */
  static synchronized void load() {
    if (!loaded) {
      FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
      Native.register(
          HighsLibrary.class,
          NativeLibrary.getInstance(
              NativeLibraries.find("highs").toString(),
              Map.of(Library.OPTION_FUNCTION_MAPPER, prefix)));
      loaded = true;
    }
  }

  static native Pointer create();

  static native void destroy(Pointer highs);

  /** Sets an option of any type from its text. */
  static native int setStringOptionValue(Pointer highs, String option, String value);

  static native int passMip(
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

  static native int setCallback(Pointer highs, Listener listener, Pointer user);

  static native int startCallback(Pointer highs, int type);

  static native int setBasis(Pointer highs, int[] columns, int[] rows);

  static native int getBasis(Pointer highs, int[] columns, int[] rows);

  static native int getDualRay(Pointer highs, int[] exists, double[] ray);

  static native int run(Pointer highs);

  static native int getModelStatus(Pointer highs);

  static native int getSolution(
      Pointer highs, double[] values, double[] reducedCosts, double[] activities, double[] duals);
}
