package org.hfg.benchmark;

import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Given OR-Tools' library and a request from {@link PdlpRequest}, prints the optimum. */
public final class PdlpAlone {
  private PdlpAlone() {}

  public static void main(String[] arguments) throws IOException {
    System.load(arguments[0]);
    MPSolutionResponse response =
        MPSolver.solveWithProto(
            MPModelRequest.parseFrom(Files.readAllBytes(Path.of(arguments[1]))));
    if (response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
      throw new IOException("PDLP found no optimum: " + response.getStatus());
    }
    System.out.println(response.getObjectiveValue());
  }
}
