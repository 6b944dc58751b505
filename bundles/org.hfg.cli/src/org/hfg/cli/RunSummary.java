package org.hfg.cli;

import org.hfg.api.engine.RunResult;
import org.hfg.api.engine.StudySummary;

/** The few lines that tell how the run of a model went. */
final class RunSummary {
  private RunSummary() {}

  static void print(RunResult result, Terminal terminal) {
    terminal.print(result.diagnostics());
    result
        .report()
        .ifPresent(
            report -> {
              if (result.studies().isEmpty()) {
                terminal
                    .out()
                    .println(
                        result.model() + " has no study, so its report shows the structure alone.");
              }
              result.studies().forEach(study -> terminal.out().println(StudySummary.of(study)));
              terminal.out().println("Report: " + report);
              terminal.out().flush();
            });
  }
}
