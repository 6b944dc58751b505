package org.hfg.solver.backend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.ojalgo.type.context.NumberContext;
import org.ojalgo.type.keyvalue.EntryPair;

/**
 * One of ojAlgo's solvers for continuous programs, chosen by its options. It stops when its thread
 * is interrupted.
 */
record OjAlgoAlgorithm(Consumer<Optimisation.Options> choose) implements Algorithm {
  static {
    // Without this, ojAlgo prints a notice about hardware profiles to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  static final Algorithm DUAL_SIMPLEX = new OjAlgoAlgorithm(options -> options.linear().dual());
  static final Algorithm PRIMAL_SIMPLEX = new OjAlgoAlgorithm(options -> options.linear().primal());
  static final Algorithm ADMM =
      new OjAlgoAlgorithm(options -> options.convex().algorithm(ConvexSolver.Algorithm.ADMM));

  @Override
  public String title() {
    return "ojAlgo";
  }

  @Override
  public Answer solve(Program program, Deadline deadline) {
    Optimisation.Options options = new Optimisation.Options();
    options.time_suffice = Long.MAX_VALUE;
    options.time_abort = Long.MAX_VALUE;
    options.solution = NumberContext.ofPrecision(17);
    choose.accept(options);

    Optimisation.Environment environment = Optimisation.newEnvironment();
    // Presolving loses the dual values of the rows that it removes, and cannot be stopped.
    environment.clearPresolvers();
    ExpressionsBasedModel model = environment.newModel(options);
    Map<ModelEntity<?>, Integer> rows = fill(model, program);

    Optimisation.Result result = model.minimise();
    boolean quadratic = program.kind() == Program.Kind.QUADRATIC;
    if (!result.getState().isOptimal() && !(quadratic && result.getState().isFeasible())) {
      return miss(result.getState());
    }
    double[] values =
        IntStream.range(0, program.columns().size()).mapToDouble(result::doubleValue).toArray();
    if (quadratic) {
      return Answer.optimal(values, admmDuals(result, model, rows));
    }
    return Answer.optimal(values, duals(result, rows));
  }

  private static Map<ModelEntity<?>, Integer> fill(ExpressionsBasedModel model, Program program) {
    List<Variable> variables = new ArrayList<>();
    Expression objective = model.addExpression().weight(1);
    for (Column column : program.columns()) {
      Variable variable = bound(model.addVariable(), column);
      variables.add(variable);
      if (column.cost() != 0) {
        objective.set(variable, column.cost());
      }
      if (column.quadraticCost() != 0) {
        objective.set(variable, variable, column.quadraticCost());
      }
    }
    List<Expression> rows =
        program.rows().stream().map(row -> bound(model.addExpression(), row)).toList();
    program
        .matrix()
        .forEach((row, column, value) -> rows.get(row).set(variables.get(column), value));
    Map<ModelEntity<?>, Integer> indices = new HashMap<>();
    rows.forEach(row -> indices.put(row, indices.size()));
    return indices;
  }

  private static <E extends ModelEntity<E>> E bound(E entity, Bounded bounds) {
    if (Double.isFinite(bounds.lower())) {
      entity.lower(bounds.lower());
    }
    if (Double.isFinite(bounds.upper())) {
      entity.upper(bounds.upper());
    }
    return entity;
  }

  /** In ojAlgo a multiplier is what the optimum falls by when its constraint is eased. */
  private static double[] duals(Optimisation.Result result, Map<ModelEntity<?>, Integer> rows) {
    double[] duals = new double[rows.size()];
    for (EntryPair.KeyedPrimitive<EntryPair<ModelEntity<?>, Optimisation.ConstraintType>> dual :
        result.getDualValues()) {
      Integer row = rows.get(dual.getKey().getKey());
      if (row != null) {
        duals[row] +=
            dual.getKey().getValue() == Optimisation.ConstraintType.LOWER
                ? dual.doubleValue()
                : -dual.doubleValue();
      }
    }
    return duals;
  }

  /** ADMM leaves its multipliers in its own order and scale. */
  private static double[] admmDuals(
      Optimisation.Result result, ExpressionsBasedModel model, Map<ModelEntity<?>, Integer> rows) {
    double[] multipliers = result.getDualSolution().orElseThrow().get().toRawCopy1D();
    double costFactor = model.objective().getAdjustmentFactor();
    List<Expression> order = model.constraints().toList();
    double[] duals = new double[rows.size()];
    for (int i = 0; i < order.size(); i++) {
      duals[rows.get(order.get(i))] =
          -multipliers[i] * order.get(i).getAdjustmentFactor() / costFactor;
    }
    return duals;
  }

  private static Answer miss(Optimisation.State state) {
    return switch (state) {
      case INFEASIBLE -> Answer.of(Answer.Status.INFEASIBLE);
      case UNBOUNDED -> Answer.of(Answer.Status.UNBOUNDED);
      default -> Answer.failed("ojAlgo did not converge");
    };
  }
}
