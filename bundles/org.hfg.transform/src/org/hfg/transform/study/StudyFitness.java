package org.hfg.transform.study;

import java.util.List;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Capability;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.source.Limits;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Problems;

/** Refuses a study that its system is of the wrong kind or size for. */
final class StudyFitness {
  private StudyFitness() {}

  static void check(Timing timing, Span span, SystemModel model) {
    if (timing.simulates()) {
      checkLaws("The simulation " + Words.quote(timing.study().getName()), span, model);
    } else {
      checkSize(
          "The optimization " + Words.quote(timing.study().getName()), timing.steps(), span, model);
    }
  }

  /**
   * Warns, for a system that is only simulated, of its resources, its first constraint and its
   * first bound or cost.
   */
  static void warnOfIdleLimits(SystemModel model, Problems problems) {
    List<String> decisions = decisions(model);
    if (!decisions.isEmpty() && !model.parts().isEmpty()) {
      problems.warning(
          "not-simulated",
          model.span(),
          "A simulation follows the physical parts alone, so it leaves out "
              + Words.names(decisions)
              + ". Add an 'optimization' to decide their rates.");
    }
    String advice =
        " has no effect, because only an optimization obeys it. To check a simulation, use 'require'.";
    model.constraints().stream()
        .findFirst()
        .ifPresent(
            first ->
                problems.warning(
                    "unused-constraint",
                    first.span(),
                    "The constraint " + Words.quote(first.name()) + advice));
    Stream.concat(
            model.net().places().stream().filter(Place::isPhysical).map(Place::settings),
            model.parts().stream().map(part -> part.branch().capability().settings()))
        .flatMap(settings -> settings.stated().entrySet().stream())
        .findFirst()
        .ifPresent(
            first ->
                problems.warning(
                    "unused-setting",
                    first.getValue().span(),
                    "This " + Words.quote(first.getKey().word()) + advice));
  }

  /** The capabilities and transitions whose rates no physical law gives. */
  private static List<String> decisions(SystemModel model) {
    return Stream.concat(
            model.net().capabilities().stream()
                .filter(capability -> !capability.isPhysical())
                .map(Capability::name),
            model.operandNets().stream()
                .flatMap(net -> net.transitions().stream())
                .map(OperandNet.Transition::name))
        .toList();
  }

  private static void checkLaws(String subject, Span span, SystemModel model) {
    List<String> decisions = decisions(model);
    if (model.parts().isEmpty() && !decisions.isEmpty()) {
      throw Mistake.at(
          "not-simulable",
          span,
          subject
              + " can only follow physical laws, and none decides the rate of "
              + Words.names(decisions)
              + ". Use an 'optimization', which needs no costs if every rate is fixed.");
    } else if (model.parts().isEmpty()) {
      throw Mistake.at(
          "empty-study",
          span,
          subject
              + " has nothing to simulate, because "
              + Words.quote(model.name())
              + " has no physical parts.");
    }
  }

  private static void checkSize(String subject, int steps, Span span, SystemModel model) {
    long perStep =
        model.net().capabilities().size()
            + model.net().places().stream()
                .filter(
                    place -> place.role() == Place.Role.STORE || place.role() == Place.Role.POINT)
                .count()
            + model.operandNets().stream()
                .mapToInt(net -> net.states().size() + net.transitions().size())
                .sum();

    if (perStep == 0) {
      throw Mistake.at(
          "empty-study",
          span,
          subject
              + " has nothing to decide, because "
              + Words.quote(model.name())
              + " has no capabilities, stores or parts.");
    } else if (perStep * steps > Limits.PROGRAM_VARIABLES) {
      throw Mistake.at(
          "too-many-variables",
          span,
          subject
              + " needs at least "
              + Words.count(perStep * steps, "variable")
              + ", which passes the limit of "
              + Words.count(Limits.PROGRAM_VARIABLES, "variable")
              + ". Use fewer and longer steps.");
    }
  }
}
