package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hfg.core.source.Words;
import org.hfg.model.Synchronization;
import org.hfg.model.Transition;

/**
 * Finds the capabilities that a transition is linked to, and writes them as its {@code on} list.
 */
final class Links {
  private final Map<String, List<Deed>> transformations = new HashMap<>();
  private final Map<String, List<Deed>> transports = new HashMap<>();
  private final Map<String, List<Deed>> byProcess;
  private final Notes notes;

  Links(Owners owners, Deeds deeds, Notes notes) {
    this.notes = notes;
    this.byProcess = deeds.all().stream().collect(Collectors.groupingBy(Deed::process));
    owners.all().forEach(owner -> owner.processes().forEach(this::group));
    deeds.all().forEach(deed -> group(deed.entry()).add(deed));
  }

  /** A process that is switched off everywhere has a group with nothing in it. */
  private List<Deed> group(Entry process) {
    return Deeds.isTransformation(process)
        ? transformations.computeIfAbsent(process.peek("name"), name -> new ArrayList<>())
        : transports.computeIfAbsent(process.peek("ref"), ref -> new ArrayList<>());
  }

  Net.Step read(Entry entry, Transition transition) {
    Net.Step step = new Net.Step(entry, transition, new LinkedHashMap<>(), new ArrayList<>());
    if (entry.tag().equals("ServiceTransition")) {
      readService(step);
      return step;
    }
    for (Term name : Term.read(entry, "processLinkName", "processLinkWeight")) {
      if (!Deeds.isTransportName(name.name())) {
        link(step, name, transformations, deed -> true);
      } else if (transformations.containsKey(name.name())) {
        notes.quirk(
            "As in the toolbox, a link to a transformation whose name begins with 'transport' or 'store' is dropped",
            entry);
      }
    }
    Term.read(entry, "processLinkRef", "processLinkRefWeight")
        .forEach(ref -> link(step, ref, transports, deed -> true));
    return step;
  }

  private void readService(Net.Step step) {
    List<String> names = step.entry().names("methodLinkName", "processLinkName");
    List<String> refs = step.entry().names("methodLinkRef", "processLinkRef");
    boolean storesOnly = names.contains("store") && !names.contains("transport");
    for (String name : names) {
      if (refs.isEmpty() || transformations.containsKey(name)) {
        link(step, new Term(name, 1), transformations, deed -> true);
      }
    }
    for (String ref : refs) {
      link(
          step,
          new Term(ref, 1),
          transports,
          deed -> !storesOnly || deed.origin() == deed.destination());
    }
  }

  private void link(
      Net.Step step, Term link, Map<String, List<Deed>> groups, Predicate<Deed> wanted) {
    if (!groups.containsKey(link.name())) {
      step.strays().add(link.name());
      notes.add(
          "unknown-name",
          "Links to processes that no resource has are passed over",
          Words.quote(link.name()),
          step.entry());
    } else if (link.weight() > 0) {
      groups.get(link.name()).stream()
          .filter(wanted)
          .forEach(deed -> step.links().merge(deed, link.weight(), Double::sum));
    }
  }

  /** Names a process where all its capabilities are linked, and otherwise each that is. */
  void apply(Net.Step step) {
    Map<String, List<Deed>> linked =
        step.links().keySet().stream()
            .collect(Collectors.groupingBy(Deed::process, LinkedHashMap::new, Collectors.toList()));
    linked.forEach(
        (process, deeds) -> {
          if (deeds.size() == byProcess.get(process).size()) {
            add(step, List.of(process), deeds.get(0));
          } else {
            deeds.forEach(deed -> add(step, deed.path(), deed));
          }
        });
  }

  private static void add(Net.Step step, List<String> target, Deed deed) {
    Synchronization link =
        Build.weighted(Build.FACTORY.createSynchronization(), step.links().get(deed));
    link.setTarget(Build.path(target));
    step.transition().getSynchronizations().add(link);
  }
}
