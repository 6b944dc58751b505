package org.hfg.ui.run;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.hfg.api.engine.LoadedModel;
import org.hfg.api.engine.RunResult;
import org.hfg.core.result.StudyResult;
import org.hfg.core.source.Words;

/** A finished run of a model. */
public record Run(IFile file, LoadedModel model, RunResult result) {
  /** Whether the model's file had this text when it ran. */
  public boolean ranOn(String text) {
    return model.parsed().map(parsed -> parsed.file().source().text().equals(text)).orElse(false);
  }

  public Optional<StudyResult> study(String name) {
    return result.studies().stream().filter(study -> study.study().name().equals(name)).findFirst();
  }

  /** The overrides for a reader, such as {@code " with r = 2 ohm"}; empty if there are none. */
  public String overrides() {
    List<String> values =
        model.overrides().entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .toList();
    return values.isEmpty() ? "" : " with " + Words.list(values, "and");
  }
}
