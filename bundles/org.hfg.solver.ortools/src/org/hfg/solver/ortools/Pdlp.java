package org.hfg.solver.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.stream.IntStream;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.backend.Algorithm;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.backend.Deadline;

/** OR-Tools' first-order method, for quadratic programs. */
final class Pdlp implements Algorithm {
  private static boolean loaded;

  private static synchronized void load() {
    if (!loaded) {
      System.load(NativeLibraries.find("jniortools").toString());
      loaded = true;
    }
  }

  @Override
  public String name() {
    return "PDLP (OR-Tools)";
  }

  @Override
  public Answer solve(Program program, Deadline deadline) {
    load();
    MPModelRequest.Builder request =
        MPModelRequest.newBuilder()
            .setModel(model(program))
            .setSolverType(MPModelRequest.SolverType.PDLP_LINEAR_PROGRAMMING)
            .setSolverSpecificParameters(
                "termination_criteria { simple_optimality_criteria { eps_optimal_absolute: 1e-8 eps_optimal_relative: 1e-8 } iteration_limit: 1000000 }");
    if (Double.isFinite(deadline.secondsLeft())) {
      request.setSolverTimeLimitSeconds(deadline.secondsLeft());
    }
    MPSolutionResponse response = MPSolver.solveWithProto(request.build());
    return switch (response.getStatus()) {
      case MPSOLVER_OPTIMAL ->
          Answer.optimal(
              IntStream.range(0, response.getVariableValueCount())
                  .mapToDouble(response::getVariableValue)
                  .toArray(),
              IntStream.range(0, response.getDualValueCount())
                  .mapToDouble(response::getDualValue)
                  .toArray());
      case MPSOLVER_INFEASIBLE -> Answer.of(Answer.Status.INFEASIBLE);
      default -> Answer.failed("PDLP did not converge");
    };
  }

  private static MPModelProto model(Program program) {
    MPModelProto.Builder model = MPModelProto.newBuilder();
    for (Column column : program.columns()) {
      int index = model.getVariableCount();
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(column.lower())
              .setUpperBound(column.upper())
              .setObjectiveCoefficient(column.cost()));
      if (column.quadraticCost() != 0) {
        model
            .getQuadraticObjectiveBuilder()
            .addQvar1Index(index)
            .addQvar2Index(index)
            .addCoefficient(column.quadraticCost());
      }
    }
    SparseMatrix byRow = program.matrix().transpose();
    for (int i = 0; i < byRow.columns(); i++) {
      Row row = program.rows().get(i);
      MPConstraintProto.Builder constraint =
          MPConstraintProto.newBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
      for (int at = byRow.start(i); at < byRow.start(i + 1); at++) {
        constraint.addVarIndex(byRow.rowAt(at)).addCoefficient(byRow.valueAt(at));
      }
      model.addConstraint(constraint);
    }
    return model.build();
  }
}
