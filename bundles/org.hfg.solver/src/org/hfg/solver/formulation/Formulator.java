package org.hfg.solver.formulation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Relation;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Constraint;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.net.Settings;
import org.hfg.core.physics.Part;
import org.hfg.core.result.Progress;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;

/**
 * Writes a model and an optimization as one program: the HFNMCF of hetero-functional graph theory.
 *
 * <p>Precondition: the model is checked, so durations are whole steps, series are long enough, and
 * its size is within the limit. Postcondition: every finite bound of the program has a {@link
 * Limit}, and the order of columns and rows depends on the model alone.
 */
public final class Formulator {
  private final SystemModel model;
  private final Draft draft;
  private final Progress progress;
  private final Set<Variable> constrained = new HashSet<>();
  private final Map<Capability, Firing> firings = new HashMap<>();

  private Formulator(SystemModel model, Optimization study, Progress progress) {
    this.model = model;
    this.draft = new Draft(model, study);
    this.progress = progress;
    model
        .constraints()
        .forEach(constraint -> constrained.addAll(constraint.form().coefficients().keySet()));
  }

  public static Formulation formulate(SystemModel model, Optimization study, Progress progress) {
    if (study.refusal().isPresent()) {
      throw ModelException.wrongInput(study.refusal().get());
    }
    Formulator formulator = new Formulator(model, study, progress);
    formulator.addPhysics();
    formulator.addSystemNet();
    model.operandNets().forEach(formulator::addOperandNet);
    model.constraints().forEach(formulator::addConstraint);
    return formulator.draft.finish();
  }

  private void addPhysics() {
    PhysicalNetwork network = new PhysicalNetwork(draft, model);
    for (Part part : model.parts()) {
      progress.checkCancelled();
      new DeviceRules(draft, network, part).add();
    }
  }

  private void addSystemNet() {
    Map<Place, MarkingRules> markings = new HashMap<>();
    for (Place place : model.net().places()) {
      progress.checkCancelled();
      if (!place.isPhysical()) {
        markings.put(place, MarkingRules.of(draft, place));
      }
    }
    for (Capability capability : model.net().capabilities()) {
      progress.checkCancelled();
      if (!capability.isPhysical()) {
        Subject.Element element =
            new Subject.Element(
                capability.name(),
                capability.resource().name(),
                capability.settings(),
                capability.span());
        Firing firing = addFiring(element, FiringRules.Kinds.CAPABILITY, capability.index(), false);
        firings.put(capability, firing);
        capability.pulls().forEach(arc -> markings.get(arc.place()).pull(firing, arc.weight()));
        capability.injects().forEach(arc -> markings.get(arc.place()).inject(firing, arc.weight()));
      }
    }
  }

  private Firing addFiring(
      Subject.Element element, FiringRules.Kinds kinds, int index, boolean linked) {
    boolean activeIsRead =
        model.variables().of(kinds.active(), index).filter(constrained::contains).isPresent();
    return new FiringRules(draft, element, kinds, index).add(linked, activeIsRead);
  }

  private void addOperandNet(OperandNet net) {
    Map<Integer, MarkingRules> markings = new HashMap<>();
    net.states().forEach(state -> markings.put(state.index(), MarkingRules.of(draft, net, state)));
    for (OperandNet.Transition transition : net.transitions()) {
      progress.checkCancelled();
      Subject.Element element =
          new Subject.Element(
              transition.name(), net.name(), transition.settings(), transition.span());
      Firing firing =
          addFiring(
              element,
              FiringRules.Kinds.TRANSITION,
              transition.index(),
              transition.links().isPresent());
      transition
          .inputs()
          .forEach(arc -> markings.get(arc.state().index()).pull(firing, arc.weight()));
      transition
          .outputs()
          .forEach(arc -> markings.get(arc.state().index()).inject(firing, arc.weight()));
      transition
          .links()
          .ifPresent(
              links -> {
                synchronise(Draft.law(element, "startsWith"), firing, links, Firing::start);
                synchronise(Draft.law(element, "finishesWith"), firing, links, Firing::finish);
              });
    }
  }

  /** U_L = Λ U, for the starts or for the finishes. */
  private void synchronise(
      Subject subject,
      Firing transition,
      List<OperandNet.Link> links,
      Function<Firing, Track> side) {
    Limit limit =
        new Limit.Implied(Rule.SYNCHRONISATION, subject.element().name(), subject.element().span());
    for (int step = 0; step < draft.steps(); step++) {
      int row = draft.addEquation(subject, step, 0, limit);
      draft.add(row, side.apply(transition).at(step), 1);
      for (OperandNet.Link link : links) {
        draft.add(row, side.apply(firings.get(link.capability())).at(step), -link.weight());
      }
    }
  }

  private void addConstraint(Constraint constraint) {
    Subject.Element element =
        new Subject.Element(constraint.name(), constraint.name(), Settings.NONE, constraint.span());
    Subject subject =
        new Subject(constraint.name(), constraint.unit(), 1 / constraint.unit().scale(), element);
    Limit limit = new Limit.Imposed(constraint);
    for (int step = 0; step < draft.steps(); step++) {
      int row = draft.addRow(subject, step);
      for (Map.Entry<Variable, Expression> term : constraint.form().coefficients().entrySet()) {
        double coefficient =
            draft.finite(term.getValue(), step, constraint.name(), constraint.span());
        for (Track track : tracks(term.getKey(), constraint)) {
          draft.add(row, track, step, coefficient);
        }
      }
      double bound = bound(constraint, step);
      if (constraint.relation() != Relation.AT_MOST) {
        draft.row(row).atLeast(bound, limit);
      }
      if (constraint.relation() != Relation.AT_LEAST) {
        draft.row(row).atMost(bound, limit);
      }
    }
  }

  /** An infinite bound on the open side switches an inequality off for a step. */
  private double bound(Constraint constraint, int step) {
    double bound = -draft.evaluate(constraint.form().constant(), step);
    boolean open = constraint.relation() == (bound > 0 ? Relation.AT_MOST : Relation.AT_LEAST);
    if (Double.isNaN(bound) || Double.isInfinite(bound) && !open) {
      throw Draft.undefined(constraint.name(), step, bound, constraint.span());
    }
    return bound;
  }

  private List<Track> tracks(Variable variable, Constraint constraint) {
    return draft
        .readings()
        .tracks(variable)
        .orElseThrow(
            () ->
                ModelException.wrongInput(
                    "not-a-decision",
                    constraint.span(),
                    "The constraint "
                        + Words.quote(constraint.name())
                        + " reads "
                        + Words.quote(variable.name())
                        + ", which is known only once the optimum is."));
  }
}
