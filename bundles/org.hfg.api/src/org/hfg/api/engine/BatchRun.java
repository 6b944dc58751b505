package org.hfg.api.engine;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hfg.api.Status;
import org.hfg.core.SystemModel;
import org.hfg.core.result.Progress;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.report.files.JUnitXml;
import org.hfg.report.files.TestSuite;
import org.hfg.report.html.IndexPage;

/** Runs several models, each into a folder of its own, and writes their index and JUnit XML. */
public final class BatchRun {
  public static final String INDEX = "index.html";

  private final RunRequest request;
  private final Map<String, String> overrides;
  private final Consumer<RunResult> listener;
  private final Map<String, FolderNames> siblings = new HashMap<>();
  private final Map<String, String> folders = new HashMap<>();
  private final List<IndexPage.Entry> entries = new ArrayList<>();
  private final List<TestSuite> suites = new ArrayList<>();

  /** The listener hears of each model as soon as it has run. */
  public BatchRun(RunRequest request, Map<String, String> overrides, Consumer<RunResult> listener) {
    this.request = request;
    this.overrides = overrides;
    this.listener = listener;
  }

  /**
   * Runs the models and returns the gravest status. Of the files found in a folder, libraries and
   * models without the study asked for are passed over.
   */
  public Status run(List<ModelFile> files, Progress progress) {
    SharedProgress shared = new SharedProgress(progress, files.size());
    Status status = Status.DONE;
    for (ModelFile file : files) {
      status = status.worse(shared.part(part -> run(file, part)));
    }
    if (entries.isEmpty()) {
      throw ModelException.wrongInput(
          "no-models",
          Span.ofFile(files.get(0).path().resolveSibling(".").normalize()),
          "No model here has "
              + request.study().map(name -> "a study " + Words.quote(name)).orElse("a system")
              + ".");
    }
    AtomicFile.write(
        request.folder().resolve(JUnitXml.FILE_NAME), out -> JUnitXml.write(suites, out));
    AtomicFile.write(request.folder().resolve(INDEX), out -> IndexPage.write(entries, out));
    return status;
  }

  private Status run(ModelFile file, Progress progress) {
    LoadedModel model = LoadedModel.read(file.path(), overrides);
    if (!file.named() && isPassedOver(model)) {
      return Status.DONE;
    }
    String folder = claim(file.stem());
    RunResult result =
        ModelRun.run(model, request.into(request.folder().resolve(folder)), progress);
    Optional<String> link = result.report().map(report -> folder + "/" + RunResult.REPORT);
    String source = file.relative().toString().replace(File.separatorChar, '/');
    String name = model.system().map(SystemModel::name).orElse(file.stem());
    entries.add(new IndexPage.Entry(name, source, link, result.result(), result.diagnostics()));
    suites.add(result.tests(folder.replace('/', '.')));
    listener.accept(result);
    return result.status();
  }

  private boolean isPassedOver(LoadedModel model) {
    return model.isLibrary() || model.system().filter(system -> !hasStudy(system)).isPresent();
  }

  private boolean hasStudy(SystemModel system) {
    return request.study().map(name -> system.study(name).isPresent()).orElse(true);
  }

  /** A folder for a model that mirrors its place in the source folder and is no other model's. */
  private String claim(String stem) {
    int slash = stem.lastIndexOf('/');
    String parent = slash < 0 ? "" : shared(stem.substring(0, slash)) + "/";
    return parent
        + siblings
            .computeIfAbsent(parent, any -> new FolderNames())
            .claim(stem.substring(slash + 1));
  }

  /** The one folder for all the models of a source folder. */
  private String shared(String source) {
    if (!folders.containsKey(source)) {
      folders.put(source, claim(source));
    }
    return folders.get(source);
  }
}
