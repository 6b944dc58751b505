package org.hfg.api;

import java.nio.file.Path;
import java.util.Map;
import org.hfg.api.engine.LoadedModel;

/**
 * The entry to hfg for Java programs: load a model, look at its messages, and run it.
 *
 * <pre>{@code
 * Run run = Hfg.load(Path.of("motor.hfg")).run(RunOptions.into(Path.of("results")));
 * }</pre>
 */
public final class Hfg {
  private Hfg() {}

  /** Reads and checks a model. Wrong input does not throw: see {@link Model#messages}. */
  public static Model load(Path file) {
    return new Model(LoadedModel.read(file, Map.of()));
  }
}
