package org.hfg.solver.march;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;

/** Some parts of a model as a model of their own, numbered anew, with all other points grounded. */
final class Excerpt {
  private final SystemModel whole;
  private final List<Branch> wholeBranches;
  private final List<Place> places = new ArrayList<>();
  private final Map<Capability, Capability> capabilities = new LinkedHashMap<>();
  private final Map<Variable, Variable> variables = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<Variable> rim = new ArrayList<>();
  private int branches;

  /** No part may have an equation, which would keep the old numbers of its variables. */
  Excerpt(SystemModel whole, List<Part> chosen, List<Place> points) {
    this.whole = whole;
    wholeBranches = whole.branches();
    Set<Place> inside = new HashSet<>(points);
    for (Place place : whole.net().places()) {
      places.add(
          place.role() != Place.Role.POINT || inside.contains(place)
              ? place
              : new Place(
                  place.index(),
                  place.operand(),
                  place.buffer(),
                  Place.Role.GROUND,
                  place.settings(),
                  place.span()));
    }
    for (Part part : chosen) {
      parts.add(
          new Part(
              part.resource(),
              part.type(),
              part.law(),
              part.branches().stream().map(this::renumbered).toList(),
              part.valueText()));
    }
  }

  private Branch renumbered(Branch old) {
    int index = branches++;
    Place from = places.get(old.from().index());
    Place to = places.get(old.to().index());
    Branch branch =
        new Branch(
            index,
            capabilities.computeIfAbsent(old.capability(), this::renumbered),
            old.weight(),
            from,
            to,
            old.domain(),
            renumbered(old.through(), index),
            renumbered(old.across(), index));
    if (from.role() != old.from().role() || to.role() != old.to().role()) {
      rim.addAll(List.of(branch.across(), branch.through()));
    }
    return branch;
  }

  private Capability renumbered(Capability old) {
    return new Capability(
        capabilities.size(),
        old.name(),
        old.resource(),
        old.process(),
        old.kind(),
        old.origin(),
        old.destination(),
        old.pulls(),
        old.injects(),
        old.settings(),
        old.span());
  }

  private Variable renumbered(Variable old, int index) {
    return variables.computeIfAbsent(
        old, any -> new Variable(old.name(), old.kind(), index, old.unit(), old.scale()));
  }

  SystemModel model() {
    EngineeringSystemNet net = whole.net();
    return new SystemModel(
        whole.name(),
        whole.documentation(),
        whole.span(),
        new EngineeringSystemNet(
            net.operands(),
            net.resources(),
            net.buffers(),
            places,
            List.copyOf(capabilities.values())),
        parts,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        whole.variables(),
        List.of());
  }

  /** The variables of the branches that end at a point which was grounded. */
  List<Variable> rim() {
    return rim;
  }

  /** A variable of the whole model here; one of a part left out is zero, as its grounded end is. */
  Variable variable(Variable old) {
    if (old.kind() == Variable.Kind.POTENTIAL || variables.containsKey(old)) {
      return variables.getOrDefault(old, old);
    }
    return new Variable(
        old.name(),
        Variable.Kind.POTENTIAL,
        wholeBranches.get(old.index()).from().index(),
        old.unit(),
        old.scale());
  }
}
