package org.hfg.transform.supply;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hfg.core.net.Capability;
import org.hfg.core.net.OperandNet;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.model.Model;
import org.hfg.model.NameReference;
import org.hfg.model.Namespace;
import org.hfg.model.Synchronization;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Transition;
import org.hfg.model.query.Declarations;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.instance.Scopes;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.unit.CompoundUnit;

/** Finds the capabilities that the {@code on} list of a transition names. */
final class Links {
  private final Site site;
  private final boolean isComplete;
  private final Map<String, Capability> byName = new LinkedHashMap<>();
  private final Map<String, TreeMap<String, Capability>> byProcess = new LinkedHashMap<>();
  private final Map<String, TreeMap<String, Capability>> byOperand = new LinkedHashMap<>();

  Links(Site site, Capabilities capabilities) {
    this.site = site;
    this.isComplete = site.problems().isSound();
    for (Namespace namespace : Scopes.reachable(site.context().root())) {
      Declarations.of(namespace, TransformationProcess.class)
          .forEach(process -> byProcess.put(process.getName(), new TreeMap<>()));
    }
    capabilities.doing().forEach(capability -> index(capability, byProcess));
    capabilities.carrying().forEach(capability -> index(capability, byOperand));
  }

  private void index(Capability capability, Map<String, TreeMap<String, Capability>> groups) {
    byName.put(capability.name(), capability);
    groups
        .computeIfAbsent(capability.process(), name -> new TreeMap<>())
        .put(capability.name(), capability);
  }

  /**
   * The links of a transition. A process stands for its capabilities whose names have the prefix.
   */
  List<OperandNet.Link> of(Transition transition, Scope scope, String prefix) {
    Map<Capability, Double> weights = new TreeMap<>(Comparator.comparingInt(Capability::index));
    for (Synchronization link : transition.getSynchronizations()) {
      double weight =
          Operands.weight(
              link, CompoundUnit.PLAIN, "A weight after 'on'", site.context().in(scope));
      targets(link.getTarget(), scope, prefix)
          .forEach(capability -> weights.merge(capability, weight, Double::sum));
    }
    return weights.entrySet().stream()
        .map(link -> new OperandNet.Link(link.getKey(), link.getValue()))
        .toList();
  }

  private Collection<Capability> targets(NameReference target, Scope scope, String prefix) {
    List<String> path = target.getSegments();
    String name = String.join(".", path);
    TreeMap<String, Capability> group =
        path.size() > 1 ? null : byProcess.getOrDefault(name, byOperand.get(name));
    if (group != null) {
      Collection<Capability> found = group.subMap(prefix, prefix + Character.MAX_VALUE).values();
      if (found.isEmpty() && site.isSystem() && isComplete) {
        site.problems()
            .warning(
                "idle-transition",
                site.trace().of(target),
                "No resource does " + Words.quote(name) + ", so it never fires this transition.");
      }
      return found;
    }
    Capability single = byName.get(scope.resolve(path));
    if (single != null) {
      return List.of(single);
    } else if (!site.isSystem() && scope.namespace() instanceof Model) {
      return List.of();
    } else if (!isComplete
        && (path.size() > 1 || scope.contents().element(path.get(0)).isPresent())) {
      throw Mistake.followOn();
    }
    throw unknown(target, name, scope.path(""));
  }

  private Mistake unknown(NameReference target, String name, String prefix) {
    List<String> known = new ArrayList<>(byProcess.keySet());
    byName.keySet().stream()
        .filter(full -> full.startsWith(prefix))
        .forEach(full -> known.add(full.substring(prefix.length())));
    List<String> longer = known.stream().filter(other -> other.startsWith(name + ".")).toList();
    return Mistake.unknown(
        "unknown-name",
        site.trace().of(target),
        "There is no process or capability " + Words.quote(name) + ".",
        Suggestions.nearest(name, known),
        longer.isEmpty() ? "" : "The model has " + Words.names(longer) + ".");
  }
}
