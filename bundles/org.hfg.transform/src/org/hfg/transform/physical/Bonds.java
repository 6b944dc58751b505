package org.hfg.transform.physical;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.model.Block;
import org.hfg.model.BondEnd;
import org.hfg.model.BondStage;
import org.hfg.model.ElementType;
import org.hfg.model.HfgPackage;
import org.hfg.model.Junction;
import org.hfg.model.Part;
import org.hfg.transform.instance.Located;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.net.Origin;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;

/** The bonds of one scope, each between two ends that may have it. */
final class Bonds {
  private final Scope scope;
  private final Site site;
  private final List<Bond> all = new ArrayList<>();
  private final Map<BondEnd, List<Bond>> byEnd = new LinkedHashMap<>();
  private final Set<List<BondEnd>> pairs = new HashSet<>();

  /** A half arrow, with the places at which its two ends are named. */
  record Bond(int index, BondEnd from, BondEnd to, Span fromSpan, Span toSpan) {
    BondEnd other(BondEnd end) {
      return end == from ? to : from;
    }

    Span spanOf(BondEnd end) {
      return end == from ? fromSpan : toSpan;
    }
  }

  private Bonds(Scope scope, Site site) {
    this.scope = scope;
    this.site = site;
  }

  /** The bonds of a scope, or a mistake once everything that is wrong with them is reported. */
  static Bonds read(Scope scope, Site site) {
    Bonds bonds = new Bonds(scope, site);
    boolean sound = true;
    for (org.hfg.model.Bond line : scope.members(org.hfg.model.Bond.class)) {
      sound &= site.problems().check(() -> bonds.add(line));
    }
    for (BondEnd end : sound ? scope.members(BondEnd.class) : List.<BondEnd>of()) {
      sound &= site.problems().check(() -> bonds.checkCount(end));
    }
    if (!sound) {
      throw Mistake.followOn();
    }
    return bonds;
  }

  List<Bond> all() {
    return all;
  }

  /** The junctions and parts that have bonds. */
  Set<BondEnd> ends() {
    return byEnd.keySet();
  }

  List<Bond> at(BondEnd end) {
    return byEnd.getOrDefault(end, List.of());
  }

  /** The bond that enters a two-port, or the one that leaves it. */
  Bond port(BondEnd twoPort, boolean entering) {
    return at(twoPort).stream()
        .filter(bond -> (bond.to() == twoPort) == entering)
        .findFirst()
        .orElseThrow();
  }

  Origin origin(BondEnd end) {
    return Origin.of(new Located(scope, end), site.trace());
  }

  /** The origin of a place or a junction that a bond needs. */
  Origin implied(Bond bond) {
    return Origin.implied(
        scope.path(bond.from().getName() + "~" + bond.to().getName()), bond.toSpan());
  }

  List<Junction> junctions() {
    return scope.members(Junction.class);
  }

  private void add(org.hfg.model.Bond line) {
    for (int stage = 1; stage < line.getStages().size(); stage++) {
      BondStage tails = line.getStages().get(stage - 1);
      BondStage heads = line.getStages().get(stage);
      for (int i = 0; i < tails.getEnds().size(); i++) {
        for (int j = 0; j < heads.getEnds().size(); j++) {
          add(new Bond(all.size(), end(tails, i), end(heads, j), span(tails, i), span(heads, j)));
        }
      }
    }
  }

  private void add(Bond bond) {
    if (bond.from() == bond.to()) {
      throw Mistake.at(
          "wrong-bond",
          bond.toSpan(),
          "A bond cannot join " + Words.quote(bond.to().getName()) + " to itself.");
    } else if (!pairs.add(List.of(bond.from(), bond.to()))) {
      throw Mistake.at(
          "wrong-bond",
          bond.toSpan(),
          "There is already a bond from "
              + Words.quote(bond.from().getName())
              + " to "
              + Words.quote(bond.to().getName())
              + ".");
    }
    all.add(bond);
    byEnd.computeIfAbsent(bond.from(), end -> new ArrayList<>()).add(bond);
    byEnd.computeIfAbsent(bond.to(), end -> new ArrayList<>()).add(bond);
  }

  private Span span(BondStage stage, int index) {
    return site.trace().of(stage, HfgPackage.Literals.BOND_STAGE__ENDS, index);
  }

  private BondEnd end(BondStage stage, int index) {
    BondEnd end = Mistake.linked(stage.getEnds().get(index));
    if (end instanceof Part part && Mistake.linked(part.getType()) instanceof Block) {
      throw Mistake.at(
          "wrong-bond",
          span(stage, index),
          Words.quote(end.getName())
              + " is an instance of a block, whose ports are points, so a bond cannot reach it.");
    } else if (end instanceof Part part && !part.getConnections().isEmpty()) {
      throw Mistake.at(
              "wrong-bond",
              span(stage, index),
              Words.quote(end.getName())
                  + " is already connected to points, so it cannot have a bond as well.")
          .causedBy(end);
    }
    return end;
  }

  private void checkCount(BondEnd end) {
    List<Bond> bonds = at(end);
    String name = Words.quote(end.getName());
    if (end instanceof Junction && bonds.isEmpty()) {
      throw Mistake.at(
          "wrong-bond", site.trace().name(end), "The junction " + name + " has no bond.");
    } else if (end instanceof Part part && !bonds.isEmpty()) {
      boolean twoPort = Domains.isTwoPort((ElementType) part.getType());
      Span last = bonds.get(bonds.size() - 1).spanOf(end);
      if (twoPort
          && (bonds.size() != 2 || (bonds.get(0).to() == end) == (bonds.get(1).to() == end))) {
        throw Mistake.at(
            "wrong-bond",
            last,
            "The "
                + part.getType().getName()
                + " "
                + name
                + " needs one bond that enters it and one that leaves it.");
      } else if (!twoPort && bonds.size() > 1) {
        throw Mistake.at(
            "wrong-bond",
            last,
            "The "
                + part.getType().getName()
                + " "
                + name
                + " has one port, but "
                + bonds.size()
                + " bonds. Put it on a junction that joins them.");
      }
    }
  }
}
