package org.hfg.api.engine;

import java.nio.file.Path;
import java.util.Optional;
import org.hfg.solver.SolverChoice;

/** What to run and where to write it; with no study named, all of them. */
public record RunRequest(Path folder, Optional<String> study, SolverChoice solver) {
  RunRequest into(Path other) {
    return new RunRequest(other, study, solver);
  }
}
