package org.hfg.solver.backend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.solver.SolverChoice;

/** Finds the back ends that are installed, and puts them in the order to try for a program. */
public final class Backends {
  /** The most columns that the embedded back end solves about as fast as the other one loads. */
  private static final int SMALL = 1_000;

  /** The same for integer columns, with which the work grows much faster. */
  private static final int FEW_INTEGERS = 20;

  private Backends() {}

  /** The embedded back end, and then each optional one that can run here. */
  public static List<Backend> installed() {
    List<Backend> found = new ArrayList<>(List.of(new OjAlgoBackend()));
    ServiceLoader.load(Backend.class, Backend.class.getClassLoader()).forEach(found::add);
    return found.stream().filter(Backend::isAvailable).toList();
  }

  /**
   * The back ends to try, the best first. Refuses a program that none of the chosen ones solves.
   */
  public static List<Backend> select(
      List<Backend> installed, SolverChoice choice, Program program, Optimization study) {
    List<Backend> chosen =
        installed.stream()
            .filter(backend -> choice == SolverChoice.AUTO || backend.choice() == choice)
            .toList();
    if (chosen.isEmpty()) {
      throw ModelException.wrongInput(
          "solver-unavailable",
          study.span(),
          "The solver "
              + Words.quote(word(choice))
              + " is not installed for this machine, so it cannot solve "
              + Words.quote(study.name())
              + ". Choose 'auto' or 'ojalgo'.");
    }
    Program.Kind kind = program.kind();
    List<Backend> able = able(chosen, kind);
    if (able.isEmpty()) {
      String others =
          Words.list(
              able(installed, kind).stream()
                  .map(backend -> Words.quote(word(backend.choice())))
                  .toList(),
              "or");
      throw ModelException.wrongInput(
          "unsupported-program",
          study.span(),
          "The optimization "
              + Words.quote(study.name())
              + " is a "
              + kind.words()
              + " program, which "
              + (others.isEmpty()
                  ? "no back end solves."
                  : chosen.get(0).name() + " does not solve. Choose the solver " + others + "."));
    }
    boolean small = isSmall(program);
    return able.stream()
        .sorted(Comparator.comparing(backend -> backend.choice() == SolverChoice.OJALGO != small))
        .toList();
  }

  private static List<Backend> able(List<Backend> backends, Program.Kind kind) {
    return backends.stream().filter(backend -> !backend.algorithms(kind).isEmpty()).toList();
  }

  private static boolean isSmall(Program program) {
    List<Column> open = program.columns().stream().filter(column -> !column.isFixed()).toList();
    return open.size() <= SMALL
        && program.rows().size() <= SMALL
        && open.stream().filter(Column::integer).count() <= FEW_INTEGERS;
  }

  private static String word(SolverChoice choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
