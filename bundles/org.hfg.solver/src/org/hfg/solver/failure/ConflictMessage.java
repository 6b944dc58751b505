package org.hfg.solver.failure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.VariableTable;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Setting;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Severity;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.solver.formulation.Formulation;
import org.hfg.solver.formulation.Limit;
import org.hfg.solver.formulation.Rule;
import org.hfg.solver.formulation.Subject;

/** Tells a conflict: the unmet limit and its shortfall, with a note at each other limit. */
final class ConflictMessage {
  private static final int MOST_NOTES = 12;
  private static final int MOST_RULES = 3;

  private final Optimization study;
  private final VariableTable variables;
  private final Conflict conflict;
  private final Phrases phrases;
  private final Map<Limit, List<Bound>> others;

  ConflictMessage(Formulation formulation, Conflict conflict) {
    this.study = formulation.study();
    this.variables = formulation.variables();
    this.conflict = conflict;
    this.phrases = new Phrases(study);
    this.others = Bound.byLimit(conflict.bounds());
    conflict.shortfall().ifPresent(shortfall -> others.remove(shortfall.limit()));
  }

  Diagnostic diagnostic() {
    String opening =
        "The optimization "
            + Words.quote(study.name())
            + " is infeasible"
            + (conflict.whole().isEmpty() ? ": " : " in whole numbers: ");
    List<Diagnostic.Note> notes = notes();
    String more =
        notes.size() > MOST_NOTES
            ? " The notes show "
                + MOST_NOTES
                + " of the "
                + Words.count(notes.size(), "other limit")
                + " in this conflict."
            : "";
    String message =
        opening + conflict.shortfall().map(this::unmet).orElseGet(this::unnamed) + "." + more;
    Span span =
        conflict.shortfall().map(shortfall -> shortfall.limit().span()).orElse(study.span());
    return new Diagnostic(
        Severity.ERROR,
        "infeasible",
        message,
        span,
        notes.subList(0, Math.min(MOST_NOTES, notes.size())),
        Optional.empty());
  }

  private String unnamed() {
    return causes()
        + " cannot all hold "
        + phrases.when(conflict.bounds().stream().map(Bound::step).toList());
  }

  private String unmet(Conflict.Shortfall shortfall) {
    List<Bound> bounds =
        conflict.bounds().stream()
            .filter(bound -> bound.limit().equals(shortfall.limit()))
            .toList();
    Bound first = bounds.get(0);
    Subject subject =
        first.limit() instanceof Limit.Stated stated ? stated.subject() : first.subject();
    String amount = subject.unit().show(Math.abs(shortfall.amount() * subject.scale()));
    String opening = phrases.demand(bounds) + ", but " + causes();
    boolean oneSide = bounds.stream().allMatch(bound -> bound.lower() == first.lower());
    if (!oneSide
        || !conflict.whole().isEmpty()
        || first.limit() instanceof Limit.Imposed
        || Phrases.isSupply(first.limit())) {
      return opening
          + " make it miss by "
          + amount
          + (bounds.stream().map(Bound::step).distinct().count() > 1
              ? " in at least one of these steps"
              : "");
    }
    boolean tooLow = first.lower() == subject.scale() > 0;
    if (bounds.size() > 1) {
      String way = tooLow ? " short" : " too high";
      return opening
          + " leave it "
          + total(subject, shortfall.amount() * bounds.size())
              .map(sum -> sum + way + " in all, or " + amount)
              .orElse(amount + way)
          + " on average";
    }
    double reached = first.value() + (first.lower() ? -shortfall.amount() : shortfall.amount());
    String reach = subject.show(Math.abs(reached) < 1e-9 * shortfall.amount() ? 0 : reached);
    return opening
        + (tooLow
            ? " allow at most " + reach + ", which is " + amount + " short"
            : " force at least " + reach + ", which is " + amount + " too much");
  }

  /** Firings as an amount of what flows, if the subject is a rate of starts. */
  private Optional<String> total(Subject subject, double firings) {
    return variables
        .named(subject.name())
        .filter(rate -> rate.kind() == Variable.Kind.START)
        .flatMap(rate -> variables.of(Variable.Kind.ACTIVE, rate.index()))
        .map(amount -> amount.unit().show(Math.abs(amount.shown(firings))));
  }

  /** The other stated limits if there are any, and otherwise the rules that take part. */
  private String causes() {
    List<String> stated =
        Stream.concat(
                conflict.whole().stream(),
                others.values().stream()
                    .map(bounds -> bounds.get(0))
                    .filter(Bound::isStated)
                    .map(Bound::subject))
            .map(subject -> subject.element().name())
            .distinct()
            .toList();
    if (!stated.isEmpty()) {
      return "the limits on " + Words.names(stated);
    }
    return "the rules for "
        + Words.names(
            rules().stream()
                .map(rule -> others.get(rule).get(0).subject().element().name())
                .distinct()
                .toList());
  }

  private List<Diagnostic.Note> notes() {
    List<Diagnostic.Note> notes = new ArrayList<>();
    for (Subject subject : conflict.whole()) {
      Subject.Element element = subject.element();
      notes.add(
          new Diagnostic.Note(
              Words.quote(element.name()) + " counts in whole numbers.",
              element.settings().get(Setting.INTEGER).orElseThrow().span()));
    }
    others.keySet().stream()
        .filter(limit -> !(limit instanceof Limit.Implied))
        .sorted(Comparator.comparingInt(limit -> limit.span().offset()))
        .map(this::note)
        .forEach(notes::add);
    rules().stream().map(this::note).forEach(notes::add);
    return notes;
  }

  /** The rules worth telling; those that go without saying only where there is nothing else. */
  private List<Limit.Implied> rules() {
    List<Limit.Implied> rules =
        others.keySet().stream()
            .filter(Limit.Implied.class::isInstance)
            .map(Limit.Implied.class::cast)
            .sorted(Comparator.comparing(Limit.Implied::rule))
            .toList();
    List<Limit.Implied> telling =
        rules.stream().filter(rule -> rule.rule().compareTo(Rule.FORWARD) < 0).toList();
    if (rules.size() == others.size()) {
      return telling.isEmpty() ? rules : telling;
    }
    // Beside limits that the user can ease, only the rules that surprise most are worth a note.
    return telling.stream()
        .filter(rule -> rule.rule() != Rule.DEVICE_LAW && rule.rule() != Rule.NO_STOCK_BELOW_ZERO)
        .limit(MOST_RULES)
        .toList();
  }

  private Diagnostic.Note note(Limit limit) {
    String clause = phrases.demand(others.get(limit));
    return new Diagnostic.Note(
        Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".", limit.span());
  }
}
