package org.hfg.solver.ortools;

import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.pdlp.SolveLog;
import com.google.ortools.pdlp.TerminationReason;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.UncheckedIOException;
import org.hfg.core.program.Program;
import org.hfg.solver.backend.Algorithm;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.backend.Deadline;

/**
 * OR-Tools' first-order method, for quadratic programs. Java cannot interrupt it, so it runs in
 * slices of a few seconds' work, each from the point that the last one reached.
 */
final class Pdlp implements Algorithm {
  private static final double TOLERANCE = 1e-8;

  /** Iterations times the size of the program, in one slice. */
  private static final double WORK_A_SLICE = 5e8;

  private static final int LEAST_ITERATIONS_A_SLICE = 1_000;
  private static final int MOST_ITERATIONS = 400_000;

  private static boolean loaded;

  private static synchronized void load() {
    if (!loaded) {
      System.load(NativeLibraries.find("jniortools").toString());
      loaded = true;
    }
  }

  @Override
  public String title() {
    return "PDLP (OR-Tools)";
  }

  @Override
  public Answer solve(Program program, Deadline deadline) {
    ShiftedModel model = new ShiftedModel(program);
    if (model.spansTooMuch()) {
      return Answer.failed("its numbers are too far apart for PDLP");
    }
    load();
    int slice =
        (int)
            Math.min(
                MOST_ITERATIONS,
                Math.max(
                    LEAST_ITERATIONS_A_SLICE,
                    WORK_A_SLICE / (program.matrix().nonZeros() + program.columns().size())));
    String weight = "";
    for (int done = 0; done < MOST_ITERATIONS && !deadline.isDue(); done += slice) {
      MPSolutionResponse response =
          MPSolver.solveWithProto(request(model, criteria(model, slice) + weight, deadline));
      if (response.getStatus() == MPSolverResponseStatus.MPSOLVER_INFEASIBLE) {
        return Answer.of(Answer.Status.INFEASIBLE);
      }
      SolveLog log = log(response);

      boolean optimal = response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL;
      if (!optimal
          && log.getTerminationReason() != TerminationReason.TERMINATION_REASON_ITERATION_LIMIT) {
        break;
      }
      model.moveBy(response);
      if (optimal) {
        return model.origin();
      }
      weight = " initial_primal_weight: " + log.getSolutionStats().getPrimalWeight();
    }
    return Answer.failed("PDLP did not converge");
  }

  /** Residuals are measured against the first norms, since a shift makes the later ones small. */
  private static String criteria(ShiftedModel model, int iterations) {
    return "termination_criteria { iteration_limit: "
        + iterations
        + " detailed_optimality_criteria {"
        + " eps_optimal_primal_residual_relative: 0 eps_optimal_primal_residual_absolute: "
        + TOLERANCE * (1 + model.boundNorm())
        + " eps_optimal_dual_residual_relative: 0 eps_optimal_dual_residual_absolute: "
        + TOLERANCE * (1 + model.costNorm())
        + " eps_optimal_objective_gap_relative: "
        + TOLERANCE
        + " eps_optimal_objective_gap_absolute: "
        + TOLERANCE
        + " } }";
  }

  private static MPModelRequest request(ShiftedModel model, String parameters, Deadline deadline) {
    MPModelRequest.Builder request =
        MPModelRequest.newBuilder()
            .setModel(model.proto())
            .setSolverType(MPModelRequest.SolverType.PDLP_LINEAR_PROGRAMMING)
            .setSolverSpecificParameters(parameters);
    return (Double.isFinite(deadline.secondsLeft())
            ? request.setSolverTimeLimitSeconds(deadline.secondsLeft())
            : request)
        .build();
  }

  private static SolveLog log(MPSolutionResponse response) {
    try {
      return SolveLog.parseFrom(response.getSolverSpecificInfo());
    } catch (InvalidProtocolBufferException e) {
      throw new UncheckedIOException(e);
    }
  }
}
