package org.hfg.exchange.sysml.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.rules.Omission;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.model.Capability;
import org.hfg.model.ElementPath;
import org.hfg.model.HfgFactory;
import org.hfg.model.Member;
import org.hfg.model.NamedElement;
import org.hfg.model.Resource;
import org.hfg.model.Store;
import org.hfg.model.TransformationProcess;

/** Settles what kind of resource each part is, and makes transporters of flows (rules 6 and 7). */
final class Resources {
  private static final HfgFactory MAKE = HfgFactory.eINSTANCE;

  private final Draft draft;
  private final Expansion model;
  private final Sites sites;
  private final Set<Site.Route> absorbed = new HashSet<>();
  private final Map<List<Object>, Site> flows = new LinkedHashMap<>();
  private final List<Runnable> valuations = new ArrayList<>();
  private final List<Named> capabilities = new ArrayList<>();

  /** A capability with the name of its process in the original, and its own in the results. */
  record Named(Instance part, String title, Capability capability, List<String> heading) {}

  Resources(Draft draft, Sites sites) {
    this.draft = draft;
    this.model = draft.model();
    this.sites = sites;
    sites.all().forEach(this::classify);
    sites.routes().stream().filter(route -> !absorbed.contains(route)).forEach(this::addFlow);
    resourceSites().forEach(this::fill);
  }

  private Stream<Site> resourceSites() {
    return Stream.concat(sites.all().stream(), flows.values().stream())
        .filter(site -> site.resource() != null);
  }

  List<Named> capabilities() {
    return capabilities;
  }

  /** The resources, with their settings. All that a value may name must have its name by now. */
  List<Member> members() {
    valuations.forEach(Runnable::run);
    return resourceSites().map(site -> (Member) site.resource()).toList();
  }

  private void classify(Site site) {
    Instance part = site.part();
    boolean transforms = site.deeds().stream().anyMatch(deed -> deed.ends().isEmpty());
    Resource resource;
    if (model.isA(part, "Machine") || model.isA(part, "Buffer")) {
      resource =
          model.isA(part, "Machine") || transforms
              ? MAKE.createTransformationResource()
              : MAKE.createIndependentBuffer();
    } else if (transports(site) || model.isA(part, "Transporter")) {
      resource = MAKE.createTransportationResource();
    } else if (!site.deeds().isEmpty()) {
      resource = MAKE.createTransformationResource();
    } else if (site.isPlace() || !site.routes().isEmpty() || !site.stocks().isEmpty()) {
      resource = MAKE.createIndependentBuffer();
    } else {
      if (model.inheritance().features(part.node()).stream()
              .noneMatch(inner -> model.inheritance().isComposite(inner, Kind.PART))
          && part != model.root()) {
        model.omissions().add(Omission.IDLE, part);
      }
      return;
    }
    site.become(draft.christen(resource, part));
  }

  /** Whether each capability only moves its operands; if so, it takes over the flows that do it. */
  private boolean transports(Site site) {
    if (site.deeds().isEmpty() || site.isPlace() || !site.stocks().isEmpty()) {
      return false;
    }
    List<Site.Deed> routed =
        site.deeds().stream()
            .map(deed -> deed.ends().isEmpty() ? withRoute(site, deed) : deed)
            .toList();
    if (routed.stream().anyMatch(deed -> deed.ends().isEmpty())) {
      return false;
    }
    site.deeds().clear();
    site.deeds().addAll(routed);
    for (Site.Deed deed : routed) {
      deed.ends().forEach(Site::makePlace);
      site.routes().stream()
          .filter(
              route ->
                  moves(deed, route)
                      && (route.from() == deed.ends().get(0) || route.to() == deed.ends().get(1)))
          .forEach(absorbed::add);
    }
    return true;
  }

  private static boolean moves(Site.Deed deed, Site.Route route) {
    TransformationProcess process = deed.capability().getProcess();
    return process == null
        ? deed.capability().getOperand() == route.operand()
        : process.getInputs().stream().anyMatch(term -> term.getOperand() == route.operand());
  }

  /**
   * The capability with its origin and destination, if all that it takes goes unchanged between
   * two.
   */
  private static Site.Deed withRoute(Site site, Site.Deed deed) {
    TransformationProcess process = deed.capability().getProcess();
    if (process.getInputs().isEmpty()
        || !Processes.areSame(process.getInputs(), process.getOutputs())) {
      return deed;
    }
    List<Site.Route> moved = site.routes().stream().filter(route -> moves(deed, route)).toList();
    List<Site.Route> own =
        moved.stream().filter(route -> route.actions().contains(deed.action())).toList();
    List<Site> origins = others(own, moved, Site.Route::from, site);
    List<Site> destinations = others(own, moved, Site.Route::to, site);
    boolean single =
        origins.size() == 1
            && destinations.size() == 1
            && !origins.equals(destinations)
            && !origins.get(0).isTransporter()
            && !destinations.get(0).isTransporter()
            && moved.stream()
                    .map(route -> List.of(route.operand(), route.to() == site))
                    .distinct()
                    .count()
                == 2L * process.getInputs().size();
    return single
        ? new Site.Deed(
            deed.action(),
            deed.title(),
            deed.capability(),
            List.of(origins.get(0), destinations.get(0)))
        : deed;
  }

  /** The other sites at one end of the flows that reach the action itself, or else of all. */
  private static List<Site> others(
      List<Site.Route> own, List<Site.Route> all, Function<Site.Route, Site> end, Site site) {
    List<Site> found = own.stream().map(end).filter(other -> other != site).distinct().toList();
    return found.isEmpty()
        ? all.stream().map(end).filter(other -> other != site).distinct().toList()
        : found;
  }

  private void addFlow(Site.Route route) {
    Instance link = route.link();
    if (route.from().isTransporter() || route.to().isTransporter()) {
      model.omissions().add(Omission.TRANSPORTER_FLOW, link);
      return;
    }
    Site site =
        flows.computeIfAbsent(
            List.of(link, Set.of(route.from(), route.to())),
            key -> {
              Site made = new Site(link);
              made.become(MAKE.createTransportationResource());
              boolean named = link.kind().isLink() && !link.node().title().isEmpty();
              made.resource()
                  .setName(
                      draft
                          .elementNames()
                          .fresh(
                              named
                                  ? link.path()
                                  : route.from().resource().getName()
                                      + " to "
                                      + route.to().resource().getName()));
              Draft.document(
                  made.resource(), link.kind().isLink() ? link.node().documentation() : "");
              return made;
            });
    Capability capability = MAKE.createCapability();
    capability.setOperand(route.operand());
    site.deeds()
        .add(
            new Site.Deed(
                link, route.operand().getName(), capability, List.of(route.from(), route.to())));
  }

  private void fill(Site site) {
    Resource resource = site.resource();
    if (model.isA(site.part(), "Buffer")) {
      valuations.add(() -> resource.getSettings().addAll(draft.values().settings(site.part())));
    }
    Map<List<Object>, Site.Deed> distinct = new LinkedHashMap<>();
    for (Site.Deed deed : site.deeds()) {
      Capability capability = deed.capability();
      Object subject =
          capability.getProcess() == null ? capability.getOperand() : capability.getProcess();
      distinct.putIfAbsent(
          List.of(
              subject,
              deed.ends(),
              model.isA(deed.action(), "Capability") ? deed.action() : subject),
          deed);
    }
    Labels.assign(distinct.values()).forEach((deed, name) -> addCapability(site, deed, name));
    site.stocks()
        .forEach(
            (operand, item) -> {
              Store store = MAKE.createStore();
              store.setOperand(operand);
              Draft.document(store, item.node().documentation());
              draft.columns().name(item, resource.getName(), operand.getName());
              valuations.add(() -> store.getSettings().addAll(draft.values().settings(item)));
              resource.getStores().add(store);
            });
  }

  private void addCapability(Site site, Site.Deed deed, List<String> name) {
    Capability capability = deed.capability();
    if (!deed.ends().isEmpty()) {
      capability.setTransportation(MAKE.createTransportationProcess());
      capability.getTransportation().setOrigin(path(deed.ends().get(0).resource()));
      capability.getTransportation().setDestination(path(deed.ends().get(1).resource()));
    }
    List<String> heading =
        Stream.concat(Stream.of(site.resource().getName()), name.stream()).toList();
    draft.columns().name(deed.action(), heading.toArray(String[]::new));
    capabilities.add(new Named(site.part(), deed.title(), capability, heading));
    valuations.add(() -> capability.getSettings().addAll(draft.values().settings(deed.action())));
    site.resource().getCapabilities().add(capability);
  }

  static ElementPath path(NamedElement target) {
    ElementPath path = MAKE.createElementPath();
    path.setTarget(target);
    return path;
  }
}
