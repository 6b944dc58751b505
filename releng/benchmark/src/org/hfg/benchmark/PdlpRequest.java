package org.hfg.benchmark;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hfg.api.engine.LoadedModel;
import org.hfg.core.SystemModel;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.study.Optimization;
import org.hfg.solver.Optimizer;

/**
 * Writes the program that a model exports as a request to PDLP, whose MPS reader takes no quadratic
 * costs. The only option set is the tolerance, which is the one that hfg asks for.
 */
public final class PdlpRequest {
  private static final String TOLERANCE =
      "termination_criteria { simple_optimality_criteria {"
          + " eps_optimal_absolute: 1e-8 eps_optimal_relative: 1e-8 } }";

  private PdlpRequest() {}

  public static void main(String[] arguments) throws IOException {
    SystemModel system = LoadedModel.read(Path.of(arguments[0]), Map.of()).requireSystem();
    MPModelRequest request =
        MPModelRequest.newBuilder()
            .setModel(proto(Optimizer.program(system, (Optimization) system.studies().get(0))))
            .setSolverType(MPModelRequest.SolverType.PDLP_LINEAR_PROGRAMMING)
            .setSolverSpecificParameters(TOLERANCE)
            .build();
    Files.write(Path.of(arguments[1]), request.toByteArray());
  }

  private static MPModelProto.Builder proto(Program program) {
    MPModelProto.Builder model = MPModelProto.newBuilder().setObjectiveOffset(program.offset());
    for (Column column : program.columns()) {
      int index = model.getVariableCount();
      model
          .addVariableBuilder()
          .setLowerBound(column.lower())
          .setUpperBound(column.upper())
          .setObjectiveCoefficient(column.cost());
      if (column.quadraticCost() != 0) {
        model
            .getQuadraticObjectiveBuilder()
            .addQvar1Index(index)
            .addQvar2Index(index)
            .addCoefficient(column.quadraticCost());
      }
    }
    for (Row row : program.rows()) {
      model.addConstraintBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
    }
    program
        .matrix()
        .forEach(
            (row, column, value) ->
                model.getConstraintBuilder(row).addVarIndex(column).addCoefficient(value));
    return model;
  }
}
