package org.hfg.ui.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.hfg.language.ImportPaths;

/**
 * Remembers the last two runs of the models that ran lately. It belongs to the display's thread.
 */
public final class Runs {
  public static final Runs INSTANCE = new Runs();

  private static final int MOST_MODELS = 6;

  /**
   * The last run of a model.
   *
   * @param before the latest earlier one that solved anything
   */
  public record History(Run last, Optional<Run> before) {}

  private final Map<Path, History> histories = new LinkedHashMap<>();
  private final List<Consumer<Path>> listeners = new ArrayList<>();

  private Runs() {}

  public Optional<History> of(Path model) {
    return Optional.ofNullable(histories.get(ImportPaths.identity(model)));
  }

  /** The model that ran last. */
  public Optional<Path> latest() {
    return histories.keySet().stream().reduce((earlier, later) -> later);
  }

  /** Tells a listener of each model that has run, for as long as a control lives. */
  public void follow(Control owner, Consumer<Path> listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  void add(Run run) {
    Path model = ImportPaths.identity(run.model().path());
    Optional<Run> before =
        Optional.ofNullable(histories.remove(model))
            .flatMap(
                old -> old.last.result().result().isPresent() ? Optional.of(old.last) : old.before);
    histories.put(model, new History(run, before));
    if (histories.size() > MOST_MODELS) {
      histories.remove(histories.keySet().iterator().next());
    }
    List.copyOf(listeners).forEach(listener -> listener.accept(model));
  }
}
