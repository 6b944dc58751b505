package org.hfg.exchange.sysml.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.model.Comparison;
import org.hfg.model.Expression;
import org.hfg.model.HfgFactory;
import org.hfg.model.Member;
import org.hfg.model.NameReference;
import org.hfg.model.NamedElement;
import org.hfg.model.Study;
import org.hfg.model.Variation;

/** Imports the library's constraints, simulations and optimizations. */
final class Studies {
  private static final HfgFactory MAKE = HfgFactory.eINSTANCE;

  private final Expansion model;
  private final Values values;

  Studies(Draft draft) {
    this.model = draft.model();
    this.values = draft.values();
  }

  List<Member> members() {
    List<Member> members = new ArrayList<>();
    UniqueNames constraintNames = new UniqueNames();
    for (Instance part : model.inSystem(Kind.PART)) {
      for (Instance constraint : model.instances().children(part, Kind.CONSTRAINT)) {
        if (model.isA(constraint, "StepConstraint")) {
          members.add(
              compare(
                  MAKE.createConstraint(), constraint, constraintNames.fresh(constraint.path())));
        }
      }
    }
    UniqueNames studyNames = new UniqueNames();
    model.file().contents().stream()
        .filter(
            node ->
                node.isUsage()
                    && node.owner().kind() == Kind.PACKAGE
                    && model.inheritance().isA(node, "Study"))
        .forEach(model.instances()::top);
    List.copyOf(model.instances().all()).stream()
        .filter(
            analysis ->
                analysis.kind() == Kind.ANALYSIS
                    && model.isA(analysis, "Study")
                    && (analysis.parent() == null || model.isInSystem(analysis)))
        .forEach(analysis -> members.add(study(analysis, studyNames.fresh(analysis.path()))));
    return members;
  }

  private <C extends Comparison & NamedElement> C compare(
      C comparison, Instance constraint, String name) {
    comparison.setName(name);
    Draft.document(comparison, constraint.node().documentation());
    return values
        .condition(constraint)
        .orElseThrow(
            () ->
                ModelException.wrongInput(
                    "no-condition",
                    constraint.node().span(),
                    "The constraint " + Words.quote(name) + " has no condition in its body."))
        .into(comparison);
  }

  private Study study(Instance analysis, String name) {
    Study study =
        model.isA(analysis, "Simulation") ? MAKE.createSimulation() : MAKE.createOptimization();
    study.setName(name);
    Draft.document(study, model.inheritance().documentation(analysis.node()));
    model.inheritance().lineage(analysis.node()).forEach(model.omissions()::used);
    study.getSettings().addAll(values.settings(analysis));
    study.getRecords().addAll(names(analysis, "record"));
    UniqueNames requirementNames = new UniqueNames();
    for (Instance constraint : model.instances().children(analysis, Kind.CONSTRAINT)) {
      study
          .getRequirements()
          .add(
              compare(
                  MAKE.createRequirement(), constraint, requirementNames.fresh(constraint.name())));
    }
    model.instances().children(analysis, Kind.VALUE).stream()
        .filter(line -> model.isA(line, "Variation"))
        .forEach(line -> study.getVariations().add(variation(line)));
    return study;
  }

  private Variation variation(Instance line) {
    model.omissions().used(line.node());
    List<NameReference> parameters = names(line, "parameter");
    Optional<Formula> choices = values.formula(line, "values");
    if (parameters.size() != 1 || choices.isEmpty()) {
      throw ModelException.wrongInput(
          "incomplete-variation",
          line.node().span(),
          "This variation needs one 'parameter' and its 'values'.");
    }
    Variation variation = MAKE.createVariation();
    variation.setParameter(parameters.get(0));
    variation.getValues().addAll(choices.get().sequence());
    return variation;
  }

  private List<NameReference> names(Instance owner, String attribute) {
    List<Expression> written =
        values.formula(owner, attribute).map(Formula::sequence).orElse(List.of());
    if (!written.stream().allMatch(NameReference.class::isInstance)) {
      throw ModelException.wrongInput(
          "unusable-value",
          values.valued(owner.node(), attribute).orElseThrow().span(),
          Words.quote(attribute) + " takes only names.");
    }
    return written.stream().map(NameReference.class::cast).toList();
  }
}
