package org.hfg.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The {@code --set} option of every verb that reads a model. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 50,
      description =
          "Give a parameter another value, written as in a model: --set 'r=2 [ohm]'. May be repeated.")
  private Map<String, String> values = new LinkedHashMap<>();

  Map<String, String> values() {
    Map<String, String> trimmed = new LinkedHashMap<>();
    values.forEach((name, value) -> trimmed.put(name.strip(), value.strip()));
    return trimmed;
  }
}
