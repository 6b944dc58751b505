package org.hfg.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hfg.api.Status;
import org.hfg.api.engine.BatchRun;
import org.hfg.api.engine.LoadedModel;
import org.hfg.api.engine.ModelFile;
import org.hfg.api.engine.ModelRun;
import org.hfg.api.engine.RunRequest;
import org.hfg.api.engine.RunResult;
import org.hfg.solver.SolverChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The verb {@code run}. */
@Command(
    description = {
      "Run the studies and write the report.",
      "One model gives DIR/report.html, and results.csv and summary.json in DIR/STUDY. Several models get a folder each, and DIR/index.html. DIR/junit.xml holds the requirements."
    },
    footer = {
      "  hfg run motor.hfg",
      "  hfg run plant.hfg --study day --set 'price=80 [EUR/MWh]'",
      "  hfg run models --out reports"
    })
final class RunCommand extends Verb {
  private static final Path DEFAULT_FOLDER = Path.of("results");

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models, or folders of them.")
  private List<Path> paths;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. The default is results/NAME for the model NAME.hfg.")
  private Path out;

  @Option(names = "--study", paramLabel = "NAME", description = "Run this study alone.")
  private String study;

  @Option(
      names = "--solver",
      paramLabel = "auto|ojalgo|ortools",
      description =
          "The back end for optimizations. The default, auto, gives large programs to OR-Tools.")
  private SolverChoice solver = SolverChoice.AUTO;

  @Mixin private SetOption set;

  @Override
  Status run(Terminal terminal) {
    List<ModelFile> files = ModelFile.find(paths, ModelFile::isModel);
    try (ProgressBar bar = new ProgressBar(terminal)) {
      Consumer<RunResult> printer = result -> bar.aside(() -> RunSummary.print(result, terminal));
      if (files.size() == 1 && files.get(0).named()) {
        ModelFile file = files.get(0);
        RunResult result =
            ModelRun.run(
                LoadedModel.read(file.path(), set.values()),
                request(DEFAULT_FOLDER.resolve(file.stem())),
                bar);
        printer.accept(result);
        return result.status();
      }
      RunRequest request = request(DEFAULT_FOLDER);
      Status status = new BatchRun(request, set.values(), printer).run(files, bar);
      bar.aside(() -> terminal.out().println("Index: " + request.folder().resolve(BatchRun.INDEX)));
      return status;
    }
  }

  private RunRequest request(Path defaultFolder) {
    return new RunRequest(out == null ? defaultFolder : out, Optional.ofNullable(study), solver);
  }
}
