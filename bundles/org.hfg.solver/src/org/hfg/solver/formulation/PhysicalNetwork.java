package org.hfg.solver.formulation;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Place;
import org.hfg.core.net.Setting;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.Part;

/**
 * The flows U and the potentials y of the physical parts, with continuity at each point.
 *
 * <p>They exist at the instants 0 … K−1, which alone bear bounds and costs and are reported, and at
 * two more that {@link DeviceRules} needs for dependent stores: the impulse before 0, and K.
 */
final class PhysicalNetwork {
  private final Draft draft;
  private final Map<Capability, Integer> firstFlow = new HashMap<>();
  private final Map<Place, Integer> firstPotential = new HashMap<>();
  private final Map<Place, Integer> firstContinuity = new HashMap<>();

  PhysicalNetwork(Draft draft, SystemModel model) {
    this.draft = draft;
    model.net().places().stream().filter(Place::isPhysical).forEach(this::addPoint);
    for (Part part : model.parts()) {
      part.branches().forEach(branch -> addBranch(part, branch));
    }
  }

  static Subject.Element element(Part part) {
    return new Subject.Element(
        part.name(), part.name(), part.branch().capability().settings(), part.span());
  }

  /** Adds a multiple of a branch's through variable at an instant to a row. */
  void addThrough(int row, Branch branch, int instant, double coefficient) {
    draft.add(row, firstFlow.get(branch.capability()) + instant, coefficient * branch.weight());
  }

  /** Adds a multiple of a branch's across variable at an instant to a row. */
  void addAcross(int row, Branch branch, int instant, double coefficient) {
    draft.add(row, firstPotential.get(branch.from()) + instant, coefficient);
    draft.add(row, firstPotential.get(branch.to()) + instant, -coefficient);
  }

  private void addPoint(Place place) {
    Subject.Element element =
        new Subject.Element(place.name(), place.buffer().name(), place.settings(), place.span());
    SettingRules rules = new SettingRules(draft, element);
    Subject subject =
        draft.subject(element, Variable.Kind.POTENTIAL, place.index(), "potential", 1);
    int first = addColumns(subject);
    firstPotential.put(place, first);
    Subject continuity = Draft.law(element, "continuity");
    for (int instant = Draft.BEFORE; instant <= draft.steps(); instant++) {
      if (place.role() == Place.Role.GROUND) {
        draft.column(first + instant).fix(0, rules.implied(Rule.GROUND));
      } else {
        firstContinuity.put(
            place,
            draft.addEquation(continuity, instant, 0, rules.implied(Rule.CONTINUITY)) - instant);
      }
    }
    Track potential = track(subject, first);
    rules.bound(potential, Setting.MIN, Setting.MAX);
    rules.charge(potential, Setting.COST, Setting.QUADRATIC_COST);
    draft.readings().define(Variable.Kind.POTENTIAL, place.index(), potential);
  }

  private void addBranch(Part part, Branch branch) {
    Subject subject =
        draft.subject(
            element(part), Variable.Kind.THROUGH, branch.index(), "through", 1 / branch.weight());
    int first = firstFlow.computeIfAbsent(branch.capability(), capability -> addColumns(subject));
    Track through = track(subject, first).times(branch.weight());
    if (branch.index() == part.branch().index()) {
      SettingRules rules = new SettingRules(draft, subject.element());
      rules.bound(through, Setting.MIN, Setting.MAX);
      rules.charge(through, Setting.COST, Setting.QUADRATIC_COST);
    }
    addToContinuity(branch.from(), branch, -1);
    addToContinuity(branch.to(), branch, 1);
    draft.readings().define(Variable.Kind.THROUGH, branch.index(), through);
    draft
        .readings()
        .define(
            Variable.Kind.ACROSS,
            branch.index(),
            track(subject, firstPotential.get(branch.from())),
            track(subject, firstPotential.get(branch.to())).times(-1));
  }

  private void addToContinuity(Place place, Branch branch, int sign) {
    if (place.role() == Place.Role.POINT) {
      for (int instant = Draft.BEFORE; instant <= draft.steps(); instant++) {
        addThrough(firstContinuity.get(place) + instant, branch, instant, sign);
      }
    }
  }

  /** Adds a column for each instant, and returns that of instant zero. */
  private int addColumns(Subject subject) {
    int impulse = draft.addColumn(subject, Draft.BEFORE);
    for (int instant = 0; instant <= draft.steps(); instant++) {
      draft.addColumn(subject, instant);
    }
    return impulse + 1;
  }

  private Track track(Subject subject, int first) {
    return new Track(subject, IntStream.range(first, first + draft.steps()).toArray(), 1);
  }
}
