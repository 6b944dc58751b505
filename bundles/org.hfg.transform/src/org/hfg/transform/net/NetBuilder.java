package org.hfg.transform.net;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.hfg.core.VariableTable;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Domain;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Operand;
import org.hfg.core.net.Place;
import org.hfg.core.net.Resource;
import org.hfg.core.net.Settings;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Unit;
import org.hfg.transform.instance.Located;
import org.hfg.transform.problem.Problems;

/** The elements and variables of a net while it grows. Each gets the next index of its kind. */
public final class NetBuilder {
  private final List<Operand> operands = new ArrayList<>();
  private final List<Resource> resources = new ArrayList<>();
  private final List<Resource> buffers = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final List<Capability> capabilities = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Span> variableSpans = new ArrayList<>();
  private final List<Variable> columns = new ArrayList<>();
  private final Map<Located, Resource> declared = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Problems problems;

  public NetBuilder(Problems problems) {
    this.problems = problems;
  }

  public Operand operand(
      String name, Unit unit, Optional<Domain> domain, String documentation, Span span) {
    return add(operands, new Operand(operands.size(), name, unit, domain, documentation, span));
  }

  public Resource resource(
      Origin origin, Resource.Kind kind, Optional<Resource.Position> position) {
    Resource resource =
        new Resource(
            resources.size(),
            origin.name(),
            kind,
            origin.isImplied(),
            position,
            origin.documentation(),
            origin.span());
    origin.declaration().ifPresent(element -> declared.put(element, resource));
    if (!names.add(origin.name())) {
      refuseName(origin.name(), origin.span());
    }
    return add(resources, resource);
  }

  /** A resource at which operands can be. */
  public Resource buffer(Origin origin, Resource.Kind kind, Optional<Resource.Position> position) {
    return add(buffers, resource(origin, kind, position));
  }

  public Place place(
      Operand operand, Resource buffer, Place.Role role, Settings settings, Span span) {
    return add(places, new Place(places.size(), operand, buffer, role, settings, span));
  }

  /** Adds the capability that a function makes from its index. */
  public Capability capability(IntFunction<Capability> atIndex) {
    return add(capabilities, atIndex.apply(capabilities.size()));
  }

  /** Adds a variable, which may be among the columns that results have by default. */
  public Variable variable(Variable variable, boolean isColumn, Span span) {
    if (isColumn) {
      columns.add(variable);
    }
    variableSpans.add(span);
    return add(variables, variable);
  }

  private static <T> T add(List<T> list, T element) {
    list.add(element);
    return element;
  }

  /** The resource of a declaration, unless a mistake has kept it out. */
  public Optional<Resource> find(Located element) {
    return Optional.ofNullable(declared.get(element));
  }

  public EngineeringSystemNet net() {
    return new EngineeringSystemNet(
        List.copyOf(operands),
        List.copyOf(resources),
        List.copyOf(buffers),
        List.copyOf(places),
        List.copyOf(capabilities));
  }

  public List<Variable> defaultColumns() {
    return List.copyOf(columns);
  }

  /** All variables. Quoted names with dots can give two of them one name, which is reported. */
  public VariableTable variables() {
    VariableTable table = new VariableTable(variables);
    for (int i = 0; i < variables.size() && problems.isSound(); i++) {
      if (!table.named(variables.get(i).name()).orElseThrow().equals(variables.get(i))) {
        refuseName(variables.get(i).name(), variableSpans.get(i));
      }
    }
    return table;
  }

  private void refuseName(String name, Span span) {
    problems.error(
        "duplicate-name",
        span,
        "Two things would be called " + Words.quote(name) + " in the results. Rename one of them.");
  }
}
