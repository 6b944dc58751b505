package org.hfg.transform.topology;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hfg.core.expression.Valuation;
import org.hfg.core.net.Domain;
import org.hfg.core.net.Place;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Unit;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Problems;
import org.hfg.transform.setting.Horizon;

/** Finds the ways of wiring that leave a network's equations without exactly one solution. */
public final class Topology {
  private final List<Place> places;
  private final List<Part> parts;
  private final Problems problems;

  private Topology(List<Place> places, List<Part> parts, Problems problems) {
    this.places = places;
    this.parts = parts;
    this.problems = problems;
  }

  /** Checks a network in which every part is sound. */
  public static void check(
      List<Place> places, List<Part> parts, Horizon horizon, Problems problems) {
    Topology topology = new Topology(places, parts, problems);
    if (problems.check(topology::checkWiring) && problems.check(topology::checkInitials)) {
      horizon.optimizations().stream()
          .findFirst()
          .ifPresent(grid -> parts.forEach(part -> topology.checkBounds(part, grid.at(0))));
    }
  }

  private void checkWiring() {
    List<Part> fixed =
        parts.stream()
            .filter(
                part ->
                    Loops.tiesAcross(part)
                        || part.law() instanceof DeviceLaw.AcrossSource source
                            && source.value().isPresent())
            .toList();
    Loops.among(fixed, Optional.empty()).forEach(this::refuseLoop);
    List<Cuts.Cut> cuts = new Cuts(places, parts, Topology::fixesFlow).find(Optional.empty());
    for (Cuts.Cut cut : cuts) {
      List<Part> sources =
          cut.crossing().stream()
              .filter(part -> part.law() instanceof DeviceLaw.ThroughSource)
              .toList();
      if (sources.isEmpty()) {
        refuseIsland(cut);
      } else {
        refuseNoPath(cut, sources);
      }
    }
  }

  private static boolean fixesFlow(Part part) {
    return part.law() instanceof DeviceLaw.ThroughSource source && source.value().isPresent()
        || part.law() instanceof DeviceLaw.Conductance damper && damper.conductance() == 0;
  }

  private void refuseLoop(List<Part> loop) {
    List<Part> sources =
        loop.stream().filter(part -> part.law() instanceof DeviceLaw.AcrossSource).toList();
    Part last = last(sources.isEmpty() ? loop : sources);
    Domain domain = last.branch().domain();
    String subject = names(loop) + (declared(loop).size() == 1 ? " forms" : " form") + " a loop";
    refuse(
        "source-loop",
        last,
        loop,
        sources.isEmpty()
            ? subject
                + " in which nothing decides the "
                + domain.throughName()
                + ". Put a dissipator in the loop, or open it."
            : subject
                + " that fixes the same "
                + domain.acrossName()
                + " twice. Put a dissipator in the loop, or remove a source.");
  }

  private void refuseNoPath(Cuts.Cut cut, List<Part> sources) {
    Part last = last(sources);
    String flow = last.branch().domain().throughName();
    refuse(
        "no-path",
        last,
        sources,
        "The "
            + flow
            + " of "
            + names(sources)
            + " has no path: at "
            + Words.names(names(cut))
            + ", no part can take up whatever "
            + flow
            + (sources.size() == 1 ? " the source sets." : " the sources leave over."));
  }

  private void refuseIsland(Cuts.Cut cut) {
    Place first =
        cut.points().stream()
            .filter(point -> !point.buffer().implied())
            .findFirst()
            .orElse(cut.points().get(0));
    Domain domain = first.operand().domain().orElseThrow();
    List<String> names = names(cut);
    boolean ofBonds =
        places.stream()
            .anyMatch(
                place ->
                    place.role() == Place.Role.GROUND
                        && place.buffer().implied()
                        && place.operand().equals(first.operand()));
    boolean hasGround =
        places.stream()
            .anyMatch(
                place ->
                    place.role() == Place.Role.GROUND && place.operand().equals(first.operand()));
    String advice =
        hasGround
            ? "Connect a part that leads to one."
            : "Declare one of this domain's points as a ground, as in 'ground g : "
                + domain.name()
                + ";'.";
    problems.report(
        Mistake.at(
                "no-ground",
                first.span(),
                Words.names(names)
                    + (names.size() == 1 ? " has" : " have")
                    + " no path to a ground, so nothing decides "
                    + (names.size() == 1 ? "its " : "their ")
                    + domain.acrossName()
                    + ". "
                    + (ofBonds
                        ? "In a bond graph, leave out the junction that stands for the reference."
                        : advice))
            .causedBy(hasGround ? first.span() : domain));
  }

  /** The declared points of a cut, or else the junctions at its implied ones. */
  private List<String> names(Cuts.Cut cut) {
    List<String> names =
        cut.points().stream().filter(point -> !point.buffer().implied()).map(Place::name).toList();
    if (names.isEmpty()) {
      Set<Place> points = new HashSet<>(cut.points());
      names =
          declared(parts).stream()
              .filter(Cuts::sharesFlow)
              .filter(
                  part ->
                      part.branches().stream()
                          .anyMatch(
                              branch ->
                                  points.contains(branch.from()) || points.contains(branch.to())))
              .map(Part::name)
              .toList();
    }
    return names.isEmpty() ? cut.points().stream().map(Place::name).toList() : names;
  }

  private void checkInitials() {
    List<Part> stated = parts.stream().filter(part -> initial(part).isPresent()).toList();
    ToDoubleFunction<Part> value = part -> initial(part).orElse(0);
    if (stated.stream().anyMatch(part -> part.law() instanceof DeviceLaw.AcrossStore)) {
      List<Part> fixed =
          Stream.concat(
                  parts.stream().filter(Loops::tiesAcross),
                  stated.stream().filter(part -> part.law() instanceof DeviceLaw.AcrossStore))
              .toList();
      Loops.among(fixed, Optional.of(value)).forEach(loop -> refuseInitials(loop, true));
    }
    if (stated.stream().anyMatch(part -> part.law() instanceof DeviceLaw.ThroughStore)) {
      new Cuts(
              places,
              parts,
              part ->
                  part.law() instanceof DeviceLaw.ThroughStore store && store.initial().isPresent())
          .find(Optional.of(value))
          .forEach(cut -> refuseInitials(cut.crossing(), false));
    }
  }

  private static OptionalDouble initial(Part part) {
    if (part.law() instanceof DeviceLaw.AcrossStore store) {
      return store.initial();
    }
    return part.law() instanceof DeviceLaw.ThroughStore store
        ? store.initial()
        : OptionalDouble.empty();
  }

  private void refuseInitials(List<Part> involved, boolean isLoop) {
    List<Part> stores = involved.stream().filter(part -> initial(part).isPresent()).toList();
    List<String> values =
        stores.stream()
            .map(
                part ->
                    Words.quote(part.name())
                        + " ("
                        + (isLoop ? part.branch().across() : part.branch().through())
                            .unit()
                            .show(initial(part).orElseThrow())
                        + ")")
            .toList();
    Domain domain = last(stores).branch().domain();
    String variable = isLoop ? domain.acrossName() : domain.throughName();
    refuse(
        "contradicting-initials",
        last(stores),
        stores,
        stores.size() == 1
            ? "The initial value of "
                + values.get(0)
                + " cannot hold, because the wiring keeps its "
                + variable
                + " at zero."
            : "The initial values of "
                + Words.list(values, "and")
                + " contradict each other, because the wiring ties the "
                + variable
                + " of each to the others. Change one, or leave it out.");
  }

  /** A store's stated first value must lie within the bounds on the variable that it gives. */
  private void checkBounds(Part part, Valuation start) {
    Branch branch = part.branch();
    boolean isAcross = part.law() instanceof DeviceLaw.AcrossStore;
    if (initial(part).isEmpty() || isAcross && branch.to().role() != Place.Role.GROUND) {
      return;
    }
    double value = initial(part).orElseThrow();
    Settings settings = isAcross ? branch.from().settings() : branch.capability().settings();
    Unit unit = (isAcross ? branch.across() : branch.through()).unit();
    for (Setting bound : List.of(Setting.MIN, Setting.MAX)) {
      double limit = settings.value(bound, start, value);
      if (bound == Setting.MIN ? value < limit : value > limit) {
        problems.error(
            "contradicting-bounds",
            part.span(),
            "'initial' of "
                + Words.quote(part.name())
                + " ("
                + unit.show(value)
                + ") is "
                + (value < limit ? "below " : "above ")
                + Words.quote(bound.word())
                + " of "
                + Words.quote(isAcross ? branch.from().name() : part.name())
                + " ("
                + unit.show(limit)
                + ").");
      }
    }
  }

  private void refuse(String code, Part blamed, List<Part> involved, String message) {
    Diagnostic error = Diagnostic.error(code, blamed.span(), message);
    for (Part other :
        declared(involved).stream()
            .filter(part -> !part.span().equals(blamed.span()))
            .limit(3)
            .toList()) {
      error = error.withNote(other.span(), Words.quote(other.name()) + " is declared here.");
    }
    problems.report(error);
  }

  private static List<Part> declared(List<Part> some) {
    return some.stream().filter(part -> !part.resource().implied()).toList();
  }

  private static String names(List<Part> some) {
    return Words.names(declared(some).stream().map(Part::name).toList());
  }

  private static Part last(List<Part> some) {
    return some.get(some.size() - 1);
  }
}
