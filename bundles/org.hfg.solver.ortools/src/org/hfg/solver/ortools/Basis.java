package org.hfg.solver.ortools;

import java.util.Arrays;
import org.hfg.core.program.Program;

/** The status of each column and row at a vertex, in HiGHS's codes. */
record Basis(int[] columns, int[] rows) {
  private static final int BASIC = 1;
  private static final int NONBASIC = 4;

  /** The basis in which every row is slack. */
  static Basis slack(Program program) {
    Basis basis = new Basis(new int[program.columns().size()], new int[program.rows().size()]);
    Arrays.fill(basis.columns, NONBASIC);
    Arrays.fill(basis.rows, BASIC);
    return basis;
  }
}
