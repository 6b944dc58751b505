package org.hfg.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hfg.core.SystemModel;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.TextFile;
import org.hfg.language.ModelLoader;
import org.hfg.language.SourceProvider;
import org.hfg.transform.Translation;

/** Turns model text, or a file of the checkout, into what tests need. */
public final class Models {
  private Models() {}

  /** The root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("hfg.root")).toAbsolutePath().normalize();
  }

  /** The system of a model that must have no errors. */
  public static SystemModel of(String text) {
    return sound(translate(new SourceText(Path.of("model.hfg"), text)));
  }

  /** The system of an example, such as {@code physical/motor.hfg}. */
  public static SystemModel example(String name) {
    Path file = root().resolve("examples").resolve(name);
    return sound(translate(new SourceText(file, TextFile.read(file).text())));
  }

  /** Every message about a model. */
  public static List<Diagnostic> diagnostics(String text) {
    return translate(new SourceText(Path.of("model.hfg"), text)).diagnostics();
  }

  private static Translation translate(SourceText text) {
    return ModelLoader.load(text, SourceProvider.DISK).translate(Map.of());
  }

  private static SystemModel sound(Translation translation) {
    return translation
        .system()
        .orElseThrow(() -> new AssertionError("The model is wrong: " + translation.diagnostics()));
  }
}
