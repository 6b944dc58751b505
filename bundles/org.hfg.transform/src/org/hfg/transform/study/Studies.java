package org.hfg.transform.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.VariableTable;
import org.hfg.core.expression.Variable;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Requirement;
import org.hfg.core.study.Simulation;
import org.hfg.core.study.Study;
import org.hfg.core.study.StudyHead;
import org.hfg.model.Assignment;
import org.hfg.model.StringLiteral;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.net.Site;
import org.hfg.transform.net.VariableNames;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Trace;
import org.hfg.transform.setting.Assignments;
import org.hfg.transform.setting.Horizon;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;
import org.hfg.transform.value.Clock;
import org.hfg.transform.value.Context;
import org.hfg.transform.value.Reading;

/** Reads the studies of a system: first their times, and then, once the net is built, the rest. */
public final class Studies {
  private static final double FINEST_TOLERANCE = 1e-12;

  private final Context context;
  private final Scope scope;
  private final List<Timing> timings = new ArrayList<>();

  /** Reads the studies' times, and sets the context's clock by them. */
  public Studies(Scope system, Context context) {
    this.context = context;
    this.scope = system;
    system
        .members(org.hfg.model.Study.class)
        .forEach(
            study ->
                context
                    .problems()
                    .attempt(() -> Timing.read(study, system, context))
                    .ifPresent(timings::add));
    Optional<Timing> timed = timings.stream().filter(timing -> !timing.isPlain()).findFirst();
    if (timed.isPresent()) {
      timings.stream()
          .filter(Timing::isPlain)
          .forEach(
              plain ->
                  context
                      .problems()
                      .error(
                          "wrong-unit",
                          plain.stepSpan(),
                          "The step of "
                              + Words.quote(plain.study().getName())
                              + " has no unit, but that of "
                              + Words.quote(timed.get().study().getName())
                              + " has one. A model has one kind of time."));
      timings.removeIf(Timing::isPlain);
    }
    if (!timings.isEmpty()) {
      context.setClock(timed.isPresent() ? Clock.SECONDS : Clock.PLAIN);
    }
  }

  public Horizon horizon() {
    return new Horizon(
        ofKind(org.hfg.model.Optimization.class)
            .map(
                timing -> new Horizon.Grid(timing.study().getName(), timing.steps(), timing.step()))
            .toList(),
        ofKind(org.hfg.model.Simulation.class)
            .map(timing -> new Horizon.Run(timing.study().getName(), timing.length()))
            .toList());
  }

  private Stream<Timing> ofKind(Class<? extends org.hfg.model.Study> kind) {
    return timings.stream().filter(timing -> kind.isInstance(timing.study()));
  }

  /** The unit of time for a rate that no setting gives a unit: hours sooner than minutes. */
  public CompoundUnit timeUnit() {
    return ofKind(org.hfg.model.Optimization.class)
        .findFirst()
        .map(Timing::unit)
        .map(unit -> unit.scale() == 60 ? UnitNames.known("h") : unit)
        .orElse(CompoundUnit.SECOND);
  }

  /** The studies of a system that has been built without them. */
  public List<Study> read(Site site, SystemModel model) {
    boolean soundSystem = context.problems().isSound();
    if (soundSystem && !timings.isEmpty() && site.horizon().optimizations().isEmpty()) {
      StudyFitness.warnOfIdleLimits(model, context.problems());
    }
    List<Study> studies = new ArrayList<>();
    for (Timing timing : timings) {
      context
          .problems()
          .check(
              () -> {
                if (soundSystem) {
                  StudyFitness.check(timing, context.trace().name(timing.study()), model);
                }
                StudyHead head =
                    head(
                        timing,
                        new VariableNames(site, variables(timing, model), scope, soundSystem));
                studies.add(
                    timing.simulates()
                        ? simulation(timing, head)
                        : optimization(timing, head, site));
              });
    }
    return List.copyOf(studies);
  }

  /** A simulation has no value for a stock, even where the system declares one. */
  private static VariableTable variables(Timing timing, SystemModel model) {
    List<Variable> all = model.variables().all();
    List<Variable> known = all.stream().filter(timing::hasValueOf).toList();
    return known.size() == all.size() ? model.variables() : new VariableTable(known);
  }

  private StudyHead head(Timing timing, VariableNames names) {
    org.hfg.model.Study study = timing.study();
    List<Variable> recorded =
        study.getRecords().stream()
            .flatMap(column -> context.problems().attempt(() -> names.require(column)).stream())
            .distinct()
            .toList();
    Requirements reader = new Requirements(timing, names);
    List<Requirement> requirements =
        study.getRequirements().stream()
            .flatMap(
                requirement -> context.problems().attempt(() -> reader.read(requirement)).stream())
            .toList();
    return new StudyHead(
        study.getName(),
        Trace.documentation(study),
        context.trace().name(study),
        timing.stepSpan(),
        timing.unit().unit(),
        recorded.isEmpty()
            ? names.site().net().defaultColumns().stream().filter(timing::hasValueOf).toList()
            : recorded,
        requirements,
        Variations.read(study, scope, context));
  }

  private static Simulation simulation(Timing timing, StudyHead head) {
    Assignments written = timing.written();
    Simulation.Method method =
        written
            .get("method")
            .map(written::choice)
            .map(
                word ->
                    word.equals("euler")
                        ? Simulation.Method.EULER
                        : Simulation.Method.BACKWARD_EULER)
            .orElse(Simulation.Method.DEFAULT);
    Optional<Reading> tolerance =
        written
            .get("tolerance")
            .map(
                setting ->
                    written
                        .read(setting)
                        .in(CompoundUnit.PLAIN)
                        .require(
                            number -> number >= FINEST_TOLERANCE && number < 1,
                            "must be at least "
                                + Words.number(FINEST_TOLERANCE)
                                + " and less than 1"));
    if (method != Simulation.Method.DEFAULT) {
      tolerance.ifPresent(
          unused ->
              unused
                  .context()
                  .problems()
                  .warning(
                      "unused-setting",
                      unused.span(),
                      unused.subject()
                          + " has no effect, because its 'method' takes fixed steps."));
    }
    return new Simulation(
        head,
        timing.length(),
        timing.step().si(),
        method,
        tolerance.map(Reading::number).orElse(Simulation.DEFAULT_TOLERANCE));
  }

  private static Optimization optimization(Timing timing, StudyHead head, Site site) {
    Assignments written = timing.written();
    OptionalDouble timeLimit =
        written.get("timeLimit").stream()
            .mapToDouble(
                setting ->
                    written
                        .read(setting)
                        .in(CompoundUnit.SECOND)
                        .constant()
                        .positive()
                        .value()
                        .number())
            .filter(Double::isFinite)
            .findFirst();
    return new Optimization(
        head,
        timing.steps(),
        timing.step().si(),
        written.get("overrun").map(written::flag).orElse(false),
        timeLimit,
        site.settings().costs().unit().unit(),
        written.get("unsupported").map(setting -> refusal(setting, head, site)));
  }

  private static Diagnostic refusal(Assignment setting, StudyHead head, Site site) {
    if (!(setting.getValue() instanceof StringLiteral cause)) {
      throw Mistake.at(
          "wrong-type", site.trace().of(setting), "'unsupported' takes a text in double quotes.");
    }
    return Diagnostic.error(
        "unsupported-program",
        site.trace().of(setting),
        "The optimization "
            + Words.quote(head.name())
            + " is not solved, because the model lacks a part of its program. "
            + cause.getValue());
  }
}
