package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The lists of a buffer, with an item for each operand and perhaps a row for each marking. */
final class BufferTable {
  private final Entry entry;
  private final Flags flags;
  private final int operands;
  private final int markings;
  private final Map<String, List<double[]>> rows = new HashMap<>();

  BufferTable(Entry entry, Flags flags, int operands, int markings) {
    this.entry = entry;
    this.flags = flags;
    this.operands = operands;
    this.markings = markings;
  }

  Decision marking(int operand) {
    return Decision.read(
            domain("varDomain", operand),
            (term, attribute) -> column(term, attribute, operand, markings))
        .between(end("InitCond", "initCond", operand), end("FinalCond", "finalCond", operand));
  }

  /** The domain of what a step leaves of a marking before its arrivals. */
  Domain remainder(int operand) {
    return flags.isOn("hasESNEnablingConstraint", entry.has("varDomainEnabled"))
        ? domain("varDomainEnabled", operand)
        : Domain.REAL;
  }

  private Domain domain(String attribute, int operand) {
    List<String> items = Entry.items(entry.text(attribute));
    requireEachOperand(attribute, items.size());
    return Domain.of(entry, attribute, items.get(operand));
  }

  private void requireEachOperand(String attribute, int items) {
    if (items != operands) {
      throw Obstacle.ofLength(
          entry, attribute, items, "one for each operand, which makes " + operands);
    }
  }

  private OptionalDouble end(String term, String attribute, int operand) {
    return column(term, attribute, operand, 1)
        .map(value -> OptionalDouble.of(value.first()))
        .orElse(OptionalDouble.empty());
  }

  private Optional<Series> column(String term, String attribute, int operand, int length) {
    String flag = "hasBuffer" + term;
    if (!flags.isOn(flag, entry.has(attribute)) || term.endsWith("Cost") && !entry.has(attribute)) {
      return Optional.empty();
    } else if (!entry.has(attribute)) {
      throw Markings.lacks(entry, attribute, flag);
    }
    double[] column =
        rows.computeIfAbsent(attribute, this::parse).stream()
            .mapToDouble(row -> row[operand])
            .toArray();
    return Series.read(entry, attribute, column, length);
  }

  /** With a single operand, commas can only part the markings. */
  private List<double[]> parse(String attribute) {
    List<double[]> table = new ArrayList<>();
    for (String row : entry.text(attribute).split(operands == 1 ? "[;,]" : ";")) {
      table.add(entry.numbers(attribute, row));
      requireEachOperand(attribute, table.get(table.size() - 1).length);
    }
    if (table.isEmpty()) {
      requireEachOperand(attribute, 0);
    }
    return table;
  }
}
