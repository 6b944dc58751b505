package org.hfg.exchange.sysml.rules;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.exchange.Identifiers;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Node;

/** Counts and names what an import leaves out, in one warning for each kind. */
public final class Omissions {
  private final Map<Omission, Map<String, Map<Object, Entry>>> groups =
      new EnumMap<>(Omission.class);
  private final Set<Node> settled = new HashSet<>();

  /** One element of the file. The nodes that are made of it count once. */
  private record Entry(String name, Span span) {}

  public void add(Omission omission, Node node) {
    add(omission, node, describe(node));
  }

  public void add(Omission omission, Instance instance) {
    add(
        omission,
        instance.node(),
        instance.node().name().isEmpty()
            ? describe(instance.node())
            : Words.quote(instance.path()));
  }

  private void add(Omission omission, Node node, String name) {
    settled.add(node);
    groups
        .computeIfAbsent(omission, key -> new TreeMap<>())
        .computeIfAbsent(node.noun(), key -> new LinkedHashMap<>())
        .putIfAbsent(node.is(Flag.EXTERNAL) ? node : node.span(), new Entry(name, node.span()));
  }

  private static String describe(Node node) {
    return node.title().isEmpty()
        ? "line " + node.span().line()
        : Words.quote(Identifiers.oneLine(node.title()));
  }

  /** Notes that an element has found its way into the model. */
  public void used(Node node) {
    settled.add(node);
  }

  /** Whether an element was used, or is in a warning already. */
  public boolean isSettled(Node node) {
    return settled.contains(node);
  }

  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    groups.forEach(
        (omission, byNoun) ->
            byNoun.forEach(
                (noun, names) -> {
                  Span first = names.values().iterator().next().span();
                  String listed =
                      Words.list(names.values().stream().map(Entry::name).toList(), "and");
                  warnings.add(
                      Diagnostic.warning(
                          omission.code(),
                          first,
                          omission.about(Words.count(names.size(), noun)) + ": " + listed + "."));
                }));
    return warnings;
  }
}
