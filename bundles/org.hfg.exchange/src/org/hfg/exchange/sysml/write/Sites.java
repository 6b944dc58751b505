package org.hfg.exchange.sysml.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.rules.Omission;
import org.hfg.exchange.sysml.rules.Paths;
import org.hfg.exchange.sysml.rules.Performers;
import org.hfg.exchange.sysml.rules.Transfer;
import org.hfg.exchange.sysml.rules.Wiring;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.model.Capability;
import org.hfg.model.HfgFactory;
import org.hfg.model.Operand;

/** Gathers at each part its capabilities, its stocks and its flows (rules 3, 5 and 7). */
final class Sites {
  private static final HfgFactory MAKE = HfgFactory.eINSTANCE;

  private final Expansion model;
  private final Performers performers;
  private final Processes processes;
  private final Map<Instance, Site> sites = new LinkedHashMap<>();
  private final Map<Instance, Instance> keepers = new HashMap<>();
  private final List<Site.Route> routes = new ArrayList<>();

  Sites(
      Draft draft,
      Performers performers,
      Processes processes,
      Wiring wiring,
      Predicate<Instance> physical) {
    this.model = draft.model();
    this.performers = performers;
    this.processes = processes;
    Map<Instance, Capability> patterns = new LinkedHashMap<>();
    performers.performed().forEach(action -> patterns.put(action, pattern(action)));
    Stream.concat(wiring.transfers().stream(), wiring.stubs().stream())
        .filter(transfer -> !holders(transfer.source(), transfer.target()).isEmpty())
        .forEach(transfer -> processes.operand(transfer.operand()));
    for (Instance part : model.inSystem(Kind.PART)) {
      if (!physical.test(part) && !model.isA(part, "Net") && !model.isA(part, "Controller")) {
        addPart(part);
      }
    }
    model.forEach(this::addItems);
    patterns.forEach(this::addDeeds);
    addRoutes(wiring.transfers());
    wiring.stubs().forEach(this::addStub);
  }

  Collection<Site> all() {
    return sites.values();
  }

  List<Site.Route> routes() {
    return routes;
  }

  /** The site of a part, which for a stock is that of the part that holds it. */
  Optional<Site> of(Instance part) {
    return performers
        .placed(part)
        .map(placed -> keepers.getOrDefault(placed, placed))
        .map(sites::get);
  }

  private List<Instance> holders(Instance... pins) {
    return Stream.of(pins).flatMap(pin -> performers.holders(pin).stream()).toList();
  }

  private void addPart(Instance part) {
    boolean declared = model.isA(part, "Buffer") || model.isA(part, "Transporter");
    Optional<Operand> operand =
        part == model.root() || declared ? Optional.empty() : processes.operandOf(part);
    if (keepers.containsKey(part.parent())) {
      keepers.put(part, keepers.get(part.parent()));
      model.omissions().add(Omission.NO_COUNTERPART, part);
    } else if (operand.isPresent()) {
      keepers.put(part, part.parent());
      of(part.parent()).ifPresent(site -> site.stocks().putIfAbsent(operand.get(), part));
    } else if (performers.placed(part).filter(part::equals).isPresent()) {
      sites.put(part, new Site(part));
    }
  }

  private void addItems(Instance part) {
    if (part.kind() != Kind.PART || keepers.containsKey(part) || of(part).isEmpty()) {
      return;
    }
    Site site = of(part).get();
    for (Node feature : model.inheritance().features(part.node())) {
      if (model.inheritance().isComposite(feature, Kind.ITEM)) {
        for (Instance item : model.instances().children(part, feature)) {
          Optional<Operand> operand =
              processes
                  .operandOf(item)
                  .or(
                      () ->
                          model
                              .inheritance()
                              .type(feature)
                              .filter(any -> model.isA(item, "Store") || model.isA(item, "Operand"))
                              .map(processes::operand));
          site.makePlace();
          model.inheritance().redefinitions(feature).forEach(model.omissions()::used);
          if (operand.isEmpty() || site.stocks().putIfAbsent(operand.get(), item) != null) {
            model
                .omissions()
                .add(operand.isEmpty() ? Omission.NO_OPERAND : Omission.SECOND_STOCK, item);
          }
        }
      }
    }
  }

  /** The capability that each performer of an action gets a copy of. */
  private Capability pattern(Instance action) {
    Capability capability = MAKE.createCapability();
    if (model.isA(action, "Carry")) {
      Node cargo =
          model
              .inheritance()
              .feature(action.node(), "cargo")
              .flatMap(model.inheritance()::type)
              .orElseThrow(
                  () ->
                      ModelException.wrongInput(
                          "no-cargo",
                          action.node().span(),
                          "The 'cargo' of " + Words.quote(action.path()) + " needs a type."));
      capability.setOperand(processes.operand(cargo));
    } else {
      capability.setProcess(processes.of(action));
    }
    if (processes.namesake(action) != action.node() || capability.getProcess() == null) {
      Draft.document(capability, action.node().isUsage() ? action.node().documentation() : "");
    }
    return capability;
  }

  private void addDeeds(Instance action, Capability pattern) {
    String title =
        pattern.getProcess() == null
            ? pattern.getOperand().getName()
            : processes.namesake(action).title();
    for (Instance performer : performers.of(action)) {
      Site site = sites.get(performer);
      if (site == null) {
        model.omissions().add(Omission.NO_RESOURCE, action);
      } else {
        site.deeds().add(new Site.Deed(action, title, EcoreUtil.copy(pattern), ends(action)));
      }
    }
  }

  private List<Site> ends(Instance action) {
    List<Instance> parts =
        !model.isA(action, "Capability")
            ? List.of()
            : Stream.of("origin", "destination")
                .flatMap(end -> model.paths().referents(action, end).stream())
                .toList();
    List<Site> ends = parts.stream().flatMap(part -> of(part).stream()).toList();
    if (ends.size() != 2 && (!parts.isEmpty() || model.isA(action, "Carry"))) {
      throw ModelException.wrongInput(
          "no-route",
          action.node().span(),
          Words.quote(action.path())
              + " needs one part of the system as its 'origin' and one as its 'destination'.");
    }
    ends.forEach(Site::makePlace);
    return ends;
  }

  /** A flow between actions adds nothing where their performers have that flow already. */
  private void addRoutes(List<Transfer> transfers) {
    Map<List<Object>, Set<Span>> known = new HashMap<>();
    for (Transfer transfer :
        transfers.stream().sorted(Comparator.comparing(Sites::joinsActions)).toList()) {
      List<Paths.Pair> pairs =
          Paths.nearest(holders(transfer.source()), holders(transfer.target()));
      if (pairs.isEmpty()) {
        omit(Omission.LOOSE_FLOW, transfer);
      }
      for (Paths.Pair pair : pairs) {
        Optional<Site> from = of(pair.first());
        Optional<Site> to = of(pair.second());
        if (from.isEmpty() || to.isEmpty() || from.equals(to)) {
          omit(
              from.isPresent() && to.isPresent() ? Omission.INNER_FLOW : Omission.LOOSE_FLOW,
              transfer);
        } else if (isNew(transfer, List.of(from.get(), to.get(), transfer.operand()), known)) {
          Site.Route route =
              new Site.Route(
                  transfer.link(),
                  processes.operand(transfer.operand()),
                  from.get(),
                  to.get(),
                  actions(transfer));
          Stream.of(routes, from.get().routes(), to.get().routes())
              .forEach(list -> list.add(route));
        }
      }
    }
  }

  private static boolean isNew(
      Transfer transfer, List<Object> route, Map<List<Object>, Set<Span>> known) {
    Set<Span> links = known.computeIfAbsent(route, key -> new HashSet<>());
    return (links.isEmpty() || !joinsActions(transfer)) && links.add(transfer.link().node().span());
  }

  private static List<Instance> actions(Transfer transfer) {
    return Stream.of(transfer.source(), transfer.target())
        .flatMap(Instance::outwards)
        .filter(outer -> outer.kind() == Kind.ACTION)
        .toList();
  }

  private static boolean joinsActions(Transfer transfer) {
    return transfer.link().outwards().anyMatch(outer -> outer.kind() == Kind.ACTION);
  }

  private void omit(Omission omission, Transfer transfer) {
    if (transfer.link().kind().isLink()) {
      model.omissions().add(omission, transfer.link());
    }
  }

  private void addStub(Transfer stub) {
    if (!joinsActions(stub) && !holders(stub.source()).containsAll(holders(stub.target()))) {
      omit(Omission.OPEN_FLOW, stub);
      holders(stub.target())
          .forEach(
              part -> of(part).filter(site -> site.deeds().isEmpty()).ifPresent(Site::makePlace));
    }
  }
}
