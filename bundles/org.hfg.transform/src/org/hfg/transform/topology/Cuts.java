package org.hfg.transform.topology;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/**
 * Finds sets of points that only parts with given through variables join to the ground. Every other
 * ordinary branch merges its two points; the continuity laws of what remains are then compared.
 */
final class Cuts {
  private static final int GROUND = 0;

  private final List<Place> points;
  private final List<Part> parts;
  private final Predicate<Part> isGiven;
  private final DisjointSets merged;
  private final Map<Integer, Equation> laws = new TreeMap<>();

  /** Some points, and the given parts whose flow enters or leaves them. */
  record Cut(List<Place> points, List<Part> crossing) {}

  Cuts(List<Place> places, List<Part> parts, Predicate<Part> isGiven) {
    this.points = places.stream().filter(place -> place.role() == Place.Role.POINT).toList();
    this.parts = parts;
    this.isGiven = isGiven;
    this.merged = new DisjointSets(places.size() + 1);
    for (Part part : parts) {
      if (!isGiven.test(part) && !sharesFlow(part)) {
        part.branches().forEach(branch -> merged.join(set(branch.from()), set(branch.to())));
      }
    }
  }

  /** Whether all branches of a part carry multiples of one flow. */
  static boolean sharesFlow(Part part) {
    return part.law() instanceof DeviceLaw.Transformer || part.law() instanceof DeviceLaw.Junction;
  }

  private int set(Place place) {
    return place.role() == Place.Role.GROUND ? GROUND : merged.find(place.index() + 1);
  }

  /** Every cut, or with the given parts' flows only those across which the flows do not balance. */
  List<Cut> find(Optional<ToDoubleFunction<Part>> flow) {
    points.stream()
        .filter(point -> set(point) != GROUND)
        .forEach(point -> laws.computeIfAbsent(set(point), key -> new Equation()));
    for (Part part : parts) {
      for (Branch branch : part.branches()) {
        add(part, branch.from(), -branch.weight(), flow);
        add(part, branch.to(), branch.weight(), flow);
      }
    }
    List<Integer> sets = List.copyOf(laws.keySet());
    return Dependences.among(List.copyOf(laws.values()), flow.isPresent()).stream()
        .map(
            weights -> {
              Map<Integer, Double> bySet = new HashMap<>();
              weights.forEach((row, weight) -> bySet.put(sets.get(row), weight));
              return cut(bySet);
            })
        .toList();
  }

  private void add(Part part, Place place, double weight, Optional<ToDoubleFunction<Part>> flow) {
    Equation law = laws.get(set(place));
    if (law != null && sharesFlow(part)) {
      law.add(part.resource().index(), weight);
    } else if (law != null && isGiven.test(part)) {
      flow.ifPresent(value -> law.addValue(-weight * value.applyAsDouble(part)));
    }
  }

  private Cut cut(Map<Integer, Double> weights) {
    return new Cut(
        points.stream().filter(point -> weights.containsKey(set(point))).toList(),
        parts.stream()
            .filter(isGiven)
            .filter(
                part ->
                    !Objects.equals(
                        weights.get(set(part.branch().from())),
                        weights.get(set(part.branch().to()))))
            .toList());
  }
}
