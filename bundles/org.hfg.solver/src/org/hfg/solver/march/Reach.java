package org.hfg.solver.march;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/**
 * Ever larger parts of a network, grown outward from what can set it moving. Most of a large
 * network is often still at rest, as a long line is ahead of its wave, and need not be solved for:
 * this is what circuit simulators call exploiting latency (Rabbat and Hsieh, 1976).
 *
 * <p>Only dissipators and empty stores are ever left out. They cannot move by themselves or make a
 * network ill-posed, so a region is exact for as long as nothing crosses its rim.
 */
final class Reach {
  /** Smaller networks are solved whole. */
  private static final int FEWEST_PARTS = 2000;

  private static final int FIRST_POINTS = 200;
  private static final double GROWTH = 1.3;

  private final Run whole;
  private final List<Part> parts = new ArrayList<>();
  private final List<Place> points = new ArrayList<>();

  /** For each of the points, how many parts touch it or an earlier one. */
  private final List<Integer> partsThrough = new ArrayList<>();

  private final List<Region> regions = new ArrayList<>();
  private final int seedPoints;

  /** Orders the parts and points breadth first, beginning with those that cannot be left out. */
  private Reach(Run whole) {
    this.whole = whole;
    Map<Place, List<Part>> touching = new HashMap<>();
    BitSet takenParts = new BitSet();
    BitSet takenPoints = new BitSet();
    for (Part part : whole.network().model.parts()) {
      if (isInert(part)) {
        touching.computeIfAbsent(part.branch().from(), point -> new ArrayList<>()).add(part);
        touching.computeIfAbsent(part.branch().to(), point -> new ArrayList<>()).add(part);
      } else {
        take(part, takenParts, takenPoints);
      }
    }
    seedPoints = points.size();
    for (int next = 0; next < points.size(); next++) {
      touching
          .getOrDefault(points.get(next), List.of())
          .forEach(part -> take(part, takenParts, takenPoints));
      partsThrough.add(parts.size());
    }
  }

  /** The smallest region; all of a network that is small or has laws of the user's own. */
  static Region firstRegion(Run run) {
    List<Part> parts = run.network().model.parts();
    if (parts.size() < FEWEST_PARTS
        || parts.stream().anyMatch(part -> part.law() instanceof DeviceLaw.Equation)) {
      return Region.whole(run);
    }
    Reach reach = new Reach(run);
    return reach.seedPoints == 0 || 2 * reach.seedPoints > reach.points.size()
        ? Region.whole(run)
        : reach.region(0);
  }

  private static boolean isInert(Part part) {
    return part.law() instanceof DeviceLaw.Resistance resistor && resistor.resistance() > 0
        || part.law() instanceof DeviceLaw.Conductance damper && damper.conductance() > 0
        || Store.of(part).filter(store -> store.initial().isEmpty()).isPresent();
  }

  private void take(Part part, BitSet takenParts, BitSet takenPoints) {
    if (takenParts.get(part.branch().index())) {
      return;
    }
    takenParts.set(part.branch().index());
    parts.add(part);
    for (Branch branch : part.branches()) {
      for (Place end : List.of(branch.from(), branch.to())) {
        if (end.role() == Place.Role.POINT && !takenPoints.get(end.index())) {
          takenPoints.set(end.index());
          points.add(end);
        }
      }
    }
  }

  private Region region(int level) {
    if (level == regions.size()) {
      int count =
          (int)
              Math.min(points.size(), (seedPoints + FIRST_POINTS) * StrictMath.pow(GROWTH, level));
      regions.add(
          Region.of(
              whole,
              parts.subList(0, partsThrough.get(count - 1)),
              points.subList(0, count),
              () -> region(level + 1)));
    }
    return regions.get(level);
  }
}
