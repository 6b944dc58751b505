package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfg.core.source.Words;
import org.hfg.model.Buffer;
import org.hfg.model.Capability;
import org.hfg.model.OperandTerm;
import org.hfg.model.TransformationProcess;
import org.hfg.model.TransformationResource;
import org.hfg.model.TransportationProcess;

/** Turns each process element that is switched on into a capability of its resource. */
final class Deeds {
  private final Owners owners;
  private final Operands operands;
  private final Notes notes;
  private final boolean mayCarry;
  private final Names names = new Names();
  private final Map<Recipe, String> processNames = new HashMap<>();
  private final Map<Recipe, TransformationProcess> processes = new LinkedHashMap<>();
  private final List<Deed> all = new ArrayList<>();

  Deeds(Entry root, Owners owners, Operands operands, Notes notes) {
    this.owners = owners;
    this.operands = operands;
    this.notes = notes;
    // Another deltaT may have to go into the weights, and 'carries' has none.
    this.mayCarry = !root.has("deltaT") || root.peek("deltaT").equals("1");
    Recipes recipes = new Recipes(root, owners, operands, notes);
    for (Owner owner : owners.all()) {
      List<Deed> unnamed = new ArrayList<>();
      for (Entry process : owner.processes()) {
        if (Owners.isIndexed(root) || process.isSwitchedOn()) {
          unnamed.add(read(owner, process, recipes.of(process)));
        } else {
          notes.passOver("Processes that are switched off are passed over", process);
          process.dismiss();
        }
      }
      name(unnamed);
    }
  }

  static boolean isTransformation(Entry process) {
    return process.tag().equals("TransformationProcess") || process.tag().equals("MethodxForm");
  }

  /** The toolbox takes a name that begins like this for that of a transport. */
  static boolean isTransportName(String name) {
    return name.startsWith("transport") || name.startsWith("store");
  }

  List<Deed> all() {
    return all;
  }

  Collection<TransformationProcess> processes() {
    return processes.values();
  }

  private Deed read(Owner owner, Entry entry, Recipe recipe) {
    Capability capability = Build.FACTORY.createCapability();
    String process =
        processNames.computeIfAbsent(recipe, key -> names.fresh(key.name(), entry, notes));
    if (mayCarry && recipe.isCarrying() && process.equals(recipe.name())) {
      capability.setOperand(operands.named(process, entry));
    } else {
      capability.setProcess(processes.computeIfAbsent(recipe, key -> declare(process, key, entry)));
    }
    owner.resource().getCapabilities().add(capability);
    List<String> path = List.of(owner.resource().getName(), process);
    if (recipe.transforms()) {
      if (!(owner.resource() instanceof TransformationResource machine)) {
        throw entry.wrong(
            "wrong-resource",
            "belongs to " + Words.quote(path.get(0)) + ", but only a machine transforms.");
      }
      return new Deed(entry, recipe, machine, machine, capability, process, path);
    }
    Buffer origin = owners.buffer(entry, "origin");
    Buffer destination = owners.buffer(entry, "destination", "dest");
    TransportationProcess route = Build.FACTORY.createTransportationProcess();
    route.setOrigin(Build.pathTo(origin));
    route.setDestination(Build.pathTo(destination));
    capability.setTransportation(route);
    return new Deed(entry, recipe, origin, destination, capability, process, path);
  }

  private TransformationProcess declare(String name, Recipe recipe, Entry entry) {
    TransformationProcess process = Build.named(Build.FACTORY.createTransformationProcess(), name);
    recipe.inputs().forEach(term -> process.getInputs().add(term(term, entry)));
    recipe.outputs().forEach(term -> process.getOutputs().add(term(term, entry)));
    return process;
  }

  private OperandTerm term(Term term, Entry entry) {
    OperandTerm made = Build.weighted(Build.FACTORY.createOperandTerm(), term.weight());
    made.setOperand(operands.named(term.name(), entry));
    return made;
  }

  /** Siblings of one process are told apart by their routes or, if two share one, by labels. */
  private void name(List<Deed> siblings) {
    Map<String, List<Deed>> byProcess =
        siblings.stream().collect(Collectors.groupingBy(Deed::process));
    Set<String> routed = new HashSet<>();
    Names labels = new Names();
    byProcess.forEach(
        (process, alike) -> {
          labels.fresh(process);
          if (alike.size() > 1
              && alike.stream().map(Deeds::route).distinct().count() == alike.size()) {
            routed.add(process);
          }
        });
    for (Deed deed : siblings) {
      List<String> path = new ArrayList<>(deed.path());
      if (routed.contains(deed.process())) {
        path.addAll(route(deed));
      } else if (byProcess.get(deed.process()).get(0) != deed) {
        deed.capability().setLabel(labels.fresh(deed.process(), deed.entry(), notes));
        path.set(1, deed.capability().getLabel());
      }
      all.add(
          new Deed(
              deed.entry(),
              deed.recipe(),
              deed.origin(),
              deed.destination(),
              deed.capability(),
              deed.process(),
              path));
    }
  }

  private static List<String> route(Deed deed) {
    return List.of(deed.origin().getName(), deed.destination().getName());
  }
}
