package org.hfg.exchange.toolbox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.model.Operand;

/**
 * The operands of a file: those that it declares or, where it declares none, those that it uses.
 */
final class Operands {
  private final Map<String, Operand> byName = new LinkedHashMap<>();
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final boolean declared;

  Operands(Entry root) {
    for (Entry entry : root.children("Operand")) {
      String name = entry.required("operandName", "name");
      entry.confirm("name", name);
      if (entries.put(name, entry) != null) {
        throw entry.wrong("duplicate-name", "is declared twice.");
      }
      describe(add(name), entry);
    }
    declared = !entries.isEmpty();
  }

  private Operand add(String name) {
    return byName.computeIfAbsent(name, key -> Build.named(Build.FACTORY.createOperand(), key));
  }

  /** Keeps the type and the name of the net as documentation. */
  static void describe(Operand operand, Entry entry) {
    String net = entry.text("operandNetName");
    String type = entry.text("operandType");
    String text =
        (type.isEmpty() ? "" : "Type: " + type + ". ") + (net.isEmpty() ? "" : "Net: " + net + ".");
    if (operand.getDocumentation() == null && !text.isEmpty()) {
      operand.setDocumentation(text.strip());
    }
  }

  Operand named(String name, Entry user) {
    if (declared && !byName.containsKey(name)) {
      throw user.unknown("operand", name, byName.keySet());
    }
    return add(name);
  }

  /** All of them, in the order that the lists of a buffer follow. */
  List<Operand> all() {
    return List.copyOf(byName.values());
  }

  Optional<Entry> entryOf(Operand operand) {
    return Optional.ofNullable(entries.get(operand.getName()));
  }
}
