package org.hfg.exchange.sysml.write;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.model.Capability;

/** Tells the capabilities of one resource apart. */
final class Labels {
  private Labels() {}

  /** Labels those that need it, and gives for each the segments of its name in the results. */
  static Map<Site.Deed, List<String>> assign(Collection<Site.Deed> deeds) {
    List<Site.Deed> unlabelled = deeds.stream().filter(deed -> label(deed).isEmpty()).toList();
    Map<String, Long> byTitle =
        unlabelled.stream().collect(Collectors.groupingBy(Site.Deed::title, Collectors.counting()));
    Map<List<Object>, Long> byRoute =
        unlabelled.stream().collect(Collectors.groupingBy(Labels::route, Collectors.counting()));
    Predicate<Site.Deed> plain =
        deed ->
            label(deed).isEmpty()
                && byRoute.get(route(deed)) == 1
                && deed.title().equals(subject(deed))
                && (!deed.ends().isEmpty() || byTitle.get(deed.title()) == 1);
    Map<String, Long> plainUses =
        deeds.stream()
            .filter(plain)
            .collect(Collectors.groupingBy(Site.Deed::title, Collectors.counting()));
    UniqueNames labels = new UniqueNames(plainUses.keySet());
    Map<Site.Deed, List<String>> names = new LinkedHashMap<>();
    for (Site.Deed deed : deeds) {
      if (plain.test(deed)) {
        Stream<String> ends =
            deed.ends().stream()
                .filter(any -> plainUses.get(deed.title()) > 1)
                .map(end -> end.resource().getName());
        names.put(deed, Stream.concat(Stream.of(deed.title()), ends).toList());
      } else {
        String wanted =
            label(deed).isEmpty() && byTitle.get(deed.title()) == 1
                ? deed.title()
                : deed.action().name();
        deed.capability().setLabel(labels.fresh(wanted));
        names.put(deed, List.of(deed.capability().getLabel()));
      }
    }
    return names;
  }

  private static String label(Site.Deed deed) {
    Node action = deed.action().node();
    return action.kind() == Kind.ACTION && action.isUsage() ? action.knownAs() : "";
  }

  private static List<Object> route(Site.Deed deed) {
    return List.of(deed.title(), deed.ends());
  }

  private static String subject(Site.Deed deed) {
    Capability capability = deed.capability();
    return capability.getProcess() == null
        ? capability.getOperand().getName()
        : capability.getProcess().getName();
  }
}
