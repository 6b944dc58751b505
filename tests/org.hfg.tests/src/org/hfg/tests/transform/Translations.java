package org.hfg.tests.transform;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Capability;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.core.unit.Quantity;
import org.hfg.language.ModelLoader;
import org.hfg.language.SourceProvider;
import org.hfg.tests.Models;
import org.hfg.transform.Translation;

/** Short ways to translate a fragment of a system and to look at the result. */
final class Translations {
  private Translations() {}

  static SystemModel system(String members) {
    return Models.of("system S {\n" + members + "\n}");
  }

  static Translation translate(Path file, String text, Map<String, String> overrides) {
    return ModelLoader.load(new SourceText(file, text), SourceProvider.DISK).translate(overrides);
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::code).toList();
  }

  static Quantity parameter(SystemModel model, String name) {
    return model.parameters().stream()
        .filter(parameter -> parameter.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value()
        .orElseThrow();
  }

  static Quantity quantity(String expression) {
    return parameter(system("unit EUR; param x = " + expression + ";"), "x");
  }

  static Capability capability(SystemModel model, String name) {
    return model.net().capabilities().stream()
        .filter(capability -> capability.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static List<String> columns(SystemModel model) {
    return model.studies().get(0).head().columns().stream().map(Variable::label).toList();
  }
}
