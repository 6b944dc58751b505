package org.hfg.api;

import java.util.List;
import java.util.Map;
import org.hfg.api.engine.LoadedModel;
import org.hfg.api.engine.ModelRun;
import org.hfg.core.study.Study;

/** A model that has been read and checked. It is immutable, and threads may share it. */
public final class Model {
  private final LoadedModel loaded;

  Model(LoadedModel loaded) {
    this.loaded = loaded;
  }

  /** Every error and warning, as {@code hfg check} prints them. */
  public List<Message> messages() {
    return Message.of(loaded.diagnostics());
  }

  public boolean hasErrors() {
    return loaded.hasErrors();
  }

  /** The names of its studies; none if it has errors. */
  public List<String> studies() {
    return loaded.system().stream()
        .flatMap(system -> system.studies().stream())
        .map(Study::name)
        .toList();
  }

  /** This model with another value for a parameter, written as in a model: {@code "2 [ohm]"}. */
  public Model with(String parameter, String value) {
    return new Model(loaded.with(Map.of(parameter, value)));
  }

  /**
   * Runs the studies and writes the files that {@code hfg run} writes. Failure does not throw: see
   * {@link Run#status}.
   *
   * @throws CancellationException if the options' test for cancelling came true
   */
  public Run run(RunOptions options) {
    return new Run(ModelRun.run(loaded, options.request(), options.progress()));
  }
}
