package org.hfg.solver.backend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.solver.SolverChoice;
import org.hfg.solver.formulation.Formulation;

/** Finds the back ends that are installed, and puts them in the order to try for a program. */
public final class Backends {
  /** The most columns that the embedded back end solves about as fast as the other one loads. */
  private static final int SMALL = 1_000;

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
      List<Backend> installed, SolverChoice choice, Formulation formulation) {
    Program program = formulation.program();
    Optimization study = formulation.study();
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
    List<Backend> able =
        chosen.stream().filter(backend -> !backend.algorithms(kind).isEmpty()).toList();
    if (able.isEmpty()) {
      throw ModelException.wrongInput(unsupported(formulation));
    }
    boolean small = isSmall(program);
    boolean isLong = choice == SolverChoice.AUTO && LongHorizon.suits(formulation);
    return able.stream()
        .sorted(Comparator.comparing(backend -> backend.choice() == SolverChoice.OJALGO != small))
        .map(backend -> isLong ? new LongHorizon(backend) : backend)
        .toList();
  }

  private static Diagnostic unsupported(Formulation formulation) {
    Optimization study = formulation.study();
    Diagnostic error =
        Diagnostic.error(
            "unsupported-program",
            study.span(),
            "The optimization "
                + Words.quote(study.name())
                + " is a "
                + formulation.program().kind().words()
                + " program, which no back end solves. Leave out either 'integer' or the quadratic costs.");
    error = withFirst(error, formulation, Column::integer, " has 'integer'.");
    return withFirst(
        error, formulation, column -> column.quadraticCost() != 0, " has a quadratic cost.");
  }

  private static Diagnostic withFirst(
      Diagnostic error, Formulation formulation, Predicate<Column> test, String predicate) {
    List<Column> columns = formulation.program().columns();
    return IntStream.range(0, columns.size())
        .filter(j -> test.test(columns.get(j)))
        .mapToObj(j -> formulation.columns().get(j).subject().element())
        .findFirst()
        .map(element -> error.withNote(element.span(), Words.quote(element.name()) + predicate))
        .orElse(error);
  }

  /** Size says little about an integer program's work, so none counts as small. */
  private static boolean isSmall(Program program) {
    return !program.kind().isInteger()
        && program.rows().size() <= SMALL
        && program.columns().stream().filter(column -> !column.isFixed()).count() <= SMALL;
  }

  private static String word(SolverChoice choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
