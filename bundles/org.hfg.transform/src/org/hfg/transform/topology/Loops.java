package org.hfg.transform.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;

/** Finds loops of parts whose across variables are given, or tied to each other. */
final class Loops {
  private Loops() {}

  /** Whether a part's law is one equation among its across variables, with nothing else in it. */
  static boolean tiesAcross(Part part) {
    return Cuts.sharesFlow(part)
        || part.law() instanceof DeviceLaw.Resistance resistor && resistor.resistance() == 0;
  }

  /**
   * The loops among some parts, each in the parts' order.
   *
   * @param across the weighted sum of a part's across variables; if absent, every loop is found,
   *     and otherwise those around which the values do not add up
   */
  static List<List<Part>> among(List<Part> parts, Optional<ToDoubleFunction<Part>> across) {
    List<Equation> equations = new ArrayList<>();
    for (Part part : parts) {
      Equation equation = new Equation();
      for (Branch branch : part.branches()) {
        add(equation, branch.from(), branch.weight());
        add(equation, branch.to(), -branch.weight());
      }
      across.ifPresent(value -> equation.addValue(value.applyAsDouble(part)));
      equations.add(equation);
    }
    return Dependences.among(equations, across.isPresent()).stream()
        .map(weights -> weights.keySet().stream().map(parts::get).toList())
        .toList();
  }

  private static void add(Equation equation, Place place, double weight) {
    if (place.role() != Place.Role.GROUND) {
      equation.add(place.index(), weight);
    }
  }
}
