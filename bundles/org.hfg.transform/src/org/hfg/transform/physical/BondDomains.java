package org.hfg.transform.physical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Dimension;
import org.hfg.model.BondEnd;
import org.hfg.model.ElementKind;
import org.hfg.model.ElementType;
import org.hfg.model.Part;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.topology.DisjointSets;

/**
 * Infers the domain of each bond. The bonds of a junction share one, which the parts on them give.
 * Where no part does, the unit of a neighbouring two-port's value decides.
 */
record BondDomains(Domains domains, Scope scope, Site site) {
  /** The domain of each bond, by its index. */
  List<PhysicalDomain> infer(Bonds bonds) {
    DisjointSets regions = new DisjointSets(bonds.all().size());
    bonds
        .junctions()
        .forEach(
            junction ->
                bonds
                    .at(junction)
                    .forEach(
                        bond -> regions.join(bond.index(), bonds.at(junction).get(0).index())));
    Map<Integer, List<Part>> parts = new LinkedHashMap<>();
    for (BondEnd end : bonds.ends()) {
      if (end instanceof Part part) {
        bonds
            .at(part)
            .forEach(
                bond ->
                    parts
                        .computeIfAbsent(regions.find(bond.index()), region -> new ArrayList<>())
                        .add(part));
      }
    }
    Map<Integer, PhysicalDomain> known = new LinkedHashMap<>();
    if (!site.problems()
        .check(
            () ->
                parts.forEach(
                    (region, members) ->
                        vote(members, bonds).ifPresent(domain -> known.put(region, domain))))) {
      throw Mistake.followOn();
    }
    for (Deque<Integer> open = new ArrayDeque<>(known.keySet()); !open.isEmpty(); ) {
      int region = open.remove();
      for (Part part : parts.get(region)) {
        for (Bonds.Bond bond : bonds.at(part)) {
          int next = regions.find(bond.index());
          if (!known.containsKey(next)) {
            beyond(part, known.get(region), bond.from() == part)
                .ifPresent(
                    domain -> {
                      known.put(next, domain);
                      open.add(next);
                    });
          }
        }
      }
    }
    return bonds.all().stream()
        .map(
            bond ->
                Optional.ofNullable(known.get(regions.find(bond.index())))
                    .orElseThrow(() -> unknown(bond)))
        .toList();
  }

  private Optional<PhysicalDomain> own(Part part) {
    return domains.of((ElementType) part.getType());
  }

  /** The domain of most parts in a region. Each of the others is reported. */
  private Optional<PhysicalDomain> vote(List<Part> members, Bonds bonds) {
    Map<PhysicalDomain, List<Part>> byDomain = new LinkedHashMap<>();
    members.forEach(
        part ->
            own(part)
                .ifPresent(
                    domain ->
                        byDomain.computeIfAbsent(domain, key -> new ArrayList<>()).add(part)));
    Optional<PhysicalDomain> winner =
        byDomain.keySet().stream()
            .max(Comparator.comparingInt(domain -> byDomain.get(domain).size()));
    byDomain.forEach(
        (domain, parts) -> {
          if (domain != winner.orElseThrow()) {
            Part odd = parts.get(0);
            site.problems()
                .error(
                    "wrong-domain",
                    bonds.at(odd).get(0).spanOf(odd),
                    "The "
                        + odd.getType().getName()
                        + " "
                        + Words.quote(odd.getName())
                        + " is "
                        + domain.name()
                        + ", but its bond leads to "
                        + Words.quote(byDomain.get(winner.get()).get(0).getName())
                        + ", which is "
                        + winner.get().name()
                        + ". Only a TF or a GY joins two domains.");
          }
        });
    return winner;
  }

  /** The one domain on the far side of a two-port that suits its value; the near one goes first. */
  private Optional<PhysicalDomain> beyond(Part twoPort, PhysicalDomain near, boolean nearIsFirst) {
    if (twoPort.getValue() == null) {
      return Optional.of(near);
    }
    Dimension value = site.context().in(scope).evaluate(twoPort.getValue()).dimension();
    ElementKind kind = ((ElementType) twoPort.getType()).getKind();
    List<PhysicalDomain> fitting =
        domains.visibleIn(scope).stream()
            .filter(near::sharesPowerWith)
            .filter(
                far ->
                    (nearIsFirst ? near.ratioUnit(kind, far) : far.ratioUnit(kind, near))
                        .dimension()
                        .equals(value))
            .toList();
    return fitting.contains(near)
        ? Optional.of(near)
        : fitting.stream().findFirst().filter(only -> fitting.size() == 1);
  }

  private static Mistake unknown(Bonds.Bond bond) {
    return Mistake.at(
        "unknown-domain",
        bond.toSpan(),
        "Nothing shows which domain the bond from "
            + Words.quote(bond.from().getName())
            + " to "
            + Words.quote(bond.to().getName())
            + " is in. Join it to a part of some domain, or check the unit of the TF or GY beside it.");
  }
}
