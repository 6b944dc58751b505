package org.hfg.core;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.expression.Variable;

/** All variables of a model, found by name or by the element that they belong to. */
public final class VariableTable {
  private final List<Variable> all;
  private final Map<Variable.Kind, Map<Integer, Variable>> byElement =
      new EnumMap<>(Variable.Kind.class);
  private final Map<String, Variable> byName = new HashMap<>();

  public VariableTable(List<Variable> variables) {
    all = List.copyOf(variables);
    for (Variable variable : all) {
      byElement
          .computeIfAbsent(variable.kind(), kind -> new HashMap<>())
          .put(variable.index(), variable);
      byName.put(variable.name(), variable);
    }
  }

  public List<Variable> all() {
    return all;
  }

  public Optional<Variable> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The variable of a kind that belongs to the element with the given index, if it has one. */
  public Optional<Variable> of(Variable.Kind kind, int index) {
    return Optional.ofNullable(byElement.getOrDefault(kind, Map.of()).get(index));
  }
}
