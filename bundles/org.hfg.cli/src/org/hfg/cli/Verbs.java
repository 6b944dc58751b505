package org.hfg.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The verbs of the command, in the order of its help. */
final class Verbs {
  private static final Map<String, Supplier<Verb>> ALL = new LinkedHashMap<>();

  static {
    ALL.put("check", CheckCommand::new);
    ALL.put("run", RunCommand::new);
    ALL.put("structure", StructureCommand::new);
    ALL.put("statespace", StateSpaceCommand::new);
    ALL.put("draw", DrawCommand::new);
    ALL.put("import", ImportCommand::new);
    ALL.put("export", ExportCommand::new);
    ALL.put("library", LibraryCommand::new);
    ALL.put("format", FormatCommand::new);
    ALL.put("lsp", LspCommand::new);
    ALL.put("ide", IdeCommand::new);
  }

  private Verbs() {}

  /** The verb that a call begins with, or else all: picocli is slow to read each one's options. */
  static Map<String, Verb> neededFor(String... arguments) {
    Map<String, Verb> verbs = new LinkedHashMap<>();
    boolean named = arguments.length > 0 && ALL.containsKey(arguments[0]);
    for (String name : named ? Set.of(arguments[0]) : ALL.keySet()) {
      verbs.put(name, ALL.get(name).get());
    }
    return verbs;
  }
}
