package org.hfg.solver.backend;

import java.util.List;
import java.util.stream.Stream;
import org.hfg.core.expression.Variable;
import org.hfg.core.program.Program;
import org.hfg.solver.SolverChoice;
import org.hfg.solver.formulation.Formulation;

/** A back end that first tries the interior point method on a quadratic program. */
record LongHorizon(Backend library) implements Backend {
  private static final int LEAST_STEPS = 100;

  /** With more rows in a step, the factors fill in and the libraries' methods are faster. */
  private static final int MOST_ROWS_A_STEP = 6;

  /** The libraries' methods are slowest on physical laws, which therefore may have more. */
  private static final int MOST_PHYSICAL_ROWS_A_STEP = 24;

  /** Whether a program is quadratic, with many steps and few rows in each. */
  static boolean suits(Formulation formulation) {
    Program program = formulation.program();
    int steps = formulation.study().steps();
    boolean physical =
        formulation.variables().all().stream()
            .anyMatch(variable -> variable.kind() == Variable.Kind.POTENTIAL);
    long most = physical ? MOST_PHYSICAL_ROWS_A_STEP : MOST_ROWS_A_STEP;
    return program.kind() == Program.Kind.QUADRATIC
        && steps >= LEAST_STEPS
        && program.rows().size() <= most * steps;
  }

  @Override
  public SolverChoice choice() {
    return library.choice();
  }

  @Override
  public String title() {
    return library.title();
  }

  @Override
  public boolean isAvailable() {
    return library.isAvailable();
  }

  @Override
  public List<Algorithm> algorithms(Program.Kind kind) {
    return kind == Program.Kind.QUADRATIC
        ? Stream.concat(Stream.of(new InteriorPoint()), library.algorithms(kind).stream()).toList()
        : library.algorithms(kind);
  }
}
