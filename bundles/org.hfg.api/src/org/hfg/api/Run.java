package org.hfg.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfg.api.engine.RunResult;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;

/** A finished run of a model. */
public final class Run {
  private final RunResult result;

  Run(RunResult result) {
    this.result = result;
  }

  public Status status() {
    return result.status();
  }

  /** Every error and warning, with one error for each broken requirement. */
  public List<Message> messages() {
    return Message.of(result.diagnostics());
  }

  /** The HTML report, unless the model is wrong or none of its studies was solved. */
  public Optional<Path> report() {
    return result.report();
  }

  /**
   * The results of the cases that were solved: one for a study, or several if it has {@code vary}.
   */
  public List<Result> results() {
    List<Result> results = new ArrayList<>();
    for (StudyResult study : result.studies()) {
      for (StudyResult.Case run : study.cases()) {
        if (run.outcome() instanceof Outcome.Solved solved) {
          results.add(new Result(solved, run.values(), result.folder().resolve(run.folder())));
        }
      }
    }
    return List.copyOf(results);
  }
}
