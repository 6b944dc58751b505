package org.hfg.transform.supply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Resource;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.model.ElementPath;
import org.hfg.model.NamedElement;
import org.hfg.model.TransformationProcess;
import org.hfg.model.TransportationProcess;
import org.hfg.transform.instance.Expansion;
import org.hfg.transform.instance.Located;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.setting.Gauge;
import org.hfg.transform.setting.SettingsReader;

/** Puts each {@code does} and {@code carries} into the net, under a name of its own. */
final class Capabilities {
  private final Site site;
  private final Operands operands;
  private final Resources resources;
  private final SupplyVariables variables;
  private final Map<Located, Recipe> recipes = new HashMap<>();
  private final List<Capability> doing = new ArrayList<>();
  private final List<Capability> carrying = new ArrayList<>();

  Capabilities(Site site, Operands operands, Resources resources, SupplyVariables variables) {
    this.site = site;
    this.operands = operands;
    this.resources = resources;
    this.variables = variables;
    site.forEach(TransformationProcess.class, this::recipe);
    site.forEach(org.hfg.model.Resource.class, this::addAll);
  }

  /** The capabilities that carry out a declared process. */
  List<Capability> doing() {
    return doing;
  }

  /** The capabilities that carry an operand unchanged. */
  List<Capability> carrying() {
    return carrying;
  }

  private Recipe recipe(Scope scope, TransformationProcess process) {
    Scope home = scope.around(Mistake.linked(process));
    return recipes.computeIfAbsent(
        new Located(home, process), key -> Recipe.of(process, home, operands, site));
  }

  private void addAll(Scope scope, org.hfg.model.Resource declared) {
    if (declared.getCapabilities().isEmpty()) {
      return;
    }
    Resource resource =
        site.net().find(new Located(scope, declared)).orElseThrow(Mistake::followOn);
    Map<String, Integer> uses = new HashMap<>();
    declared
        .getCapabilities()
        .forEach(capability -> uses.merge(shortName(capability), 1, Integer::sum));
    Set<String> taken = new HashSet<>();
    for (org.hfg.model.Capability capability : declared.getCapabilities()) {
      site.problems()
          .check(
              () -> {
                Recipe recipe =
                    capability.getOperand() == null
                        ? recipe(scope, capability.getProcess())
                        : Recipe.carrying(operands.of(scope, capability.getOperand()));
                String name = shortName(capability);
                TransportationProcess route = capability.getTransportation();
                if (uses.get(name) > 1 && capability.getLabel() == null && route != null) {
                  name += "." + written(route.getOrigin()) + "." + written(route.getDestination());
                }
                if (!taken.add(name)) {
                  throw Mistake.at(
                      "duplicate-capability",
                      site.trace().of(capability),
                      Words.quote(resource.name())
                          + " already has a capability "
                          + Words.quote(name)
                          + ". Give each a label of its own, as in '"
                          + (capability.getOperand() == null ? "does" : "carries")
                          + " second : "
                          + recipe.name()
                          + "'.");
                }
                add(scope, capability, resource, resource.name() + "." + name, recipe);
              });
    }
  }

  private static String shortName(org.hfg.model.Capability capability) {
    NamedElement subject =
        capability.getOperand() == null ? capability.getProcess() : capability.getOperand();
    return capability.getLabel() != null || subject == null
        ? capability.getLabel()
        : subject.getName();
  }

  private static String written(ElementPath path) {
    return Stream.concat(path.getInstances().stream(), Stream.of(path.getTarget()))
        .map(step -> Mistake.linked(step).getName())
        .collect(Collectors.joining("."));
  }

  private void add(
      Scope scope,
      org.hfg.model.Capability declared,
      Resource resource,
      String name,
      Recipe recipe) {
    TransportationProcess route = declared.getTransportation();
    Span span = site.trace().of(declared);
    if (route == null && resource.kind() != Resource.Kind.TRANSFORMATION_RESOURCE) {
      throw Mistake.at(
              "wrong-resource",
              span,
              "Only a machine transforms. Declare "
                  + Words.quote(resource.name())
                  + " as one, or say where it does "
                  + Words.quote(recipe.name())
                  + " with 'from' and 'to'.")
          .causedBy(resource.span());
    }
    Resource origin = route == null ? resource : buffer(scope, route.getOrigin());
    Resource destination = route == null ? resource : buffer(scope, route.getDestination());
    Gauge gauge = recipe.gauge();
    SettingsReader.Result read =
        site.settings().read(site.assignments(declared, name, scope), gauge);
    Capability capability =
        site.net()
            .capability(
                index ->
                    new Capability(
                        index,
                        name,
                        resource,
                        recipe.name(),
                        route == null
                            ? Capability.Kind.TRANSFORMATION
                            : Capability.Kind.TRANSPORTATION,
                        origin,
                        destination,
                        arcs(recipe.inputs(), origin),
                        arcs(recipe.outputs(), destination),
                        read.settings(),
                        span));
    (declared.getOperand() == null ? doing : carrying).add(capability);
    variables.add(
        capability,
        gauge,
        recipe.lead().map(lead -> lead.getKey().operand().name()).orElse(""),
        read.bounds());
  }

  private Resource buffer(Scope scope, ElementPath path) {
    if (Expansion.domainOf(Mistake.linked(path.getTarget())).isPresent()) {
      throw Mistake.at(
          "wrong-resource",
          site.trace().of(path),
          Words.quote(written(path))
              + " is a physical point, but operands move between machines and buffers.");
    }
    return site.net().find(scope.locate(path)).orElseThrow(Mistake::followOn);
  }

  private List<Arc> arcs(Map<Operands.Entry, Double> weights, Resource buffer) {
    return weights.entrySet().stream()
        .filter(term -> term.getValue() != 0)
        .map(term -> new Arc(resources.place(term.getKey(), buffer), term.getValue()))
        .toList();
  }
}
