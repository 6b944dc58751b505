package org.hfg.exchange.toolbox;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Reads the data of the processes, or of one operand net's transitions, as the solver uses them.
 */
final class FiringReader {
  private static final String IN_PROGRESS = "its firings in progress";

  private final Flags flags;
  private final Clock clock;
  private final Notes notes;
  private final boolean ofProcesses;
  private final String prefix;
  private final String net;
  private final Firing.Timing timing;

  FiringReader(Flags flags, boolean ofProcesses, List<Entry> entries, Clock clock, Notes notes) {
    this.flags = flags;
    this.clock = clock;
    this.notes = notes;
    this.ofProcesses = ofProcesses;
    this.prefix = ofProcesses ? "hasProcess" : "hasTransition";
    this.net = ofProcesses ? "hasESN" : "hasOperandNet";
    this.timing = timing(entries);
  }

  private Firing.Timing timing(List<Entry> entries) {
    boolean stated =
        entries.stream().anyMatch(entry -> !entry.peek("duration").matches("0*\\.?0*"));
    if (flags.isOn(net + "_Duration", stated)) {
      return stated ? Firing.Timing.DELAYED : Firing.Timing.INSTANT;
    }
    return stated && !ofProcesses ? Firing.Timing.FREE : Firing.Timing.INSTANT;
  }

  Firing read(Entry entry) {
    Domain domain = Domain.of(entry);
    entry.confirm("duration", "0");
    int duration =
        timing == Firing.Timing.DELAYED && entry.has("duration")
            ? Clock.whole(entry, "duration", 0, Integer.MAX_VALUE)
            : 0;
    Decision start = decision(entry, domain, "FlowNeg", clock.steps()).checked(entry, "its starts");
    Decision finish =
        decision(entry, domain, "FlowPos", clock.steps()).checked(entry, "its finishes");
    if (timing == Firing.Timing.INSTANT) {
      passOverFinishes(entry, finish, domain);
    }
    return new Firing(
        timing,
        duration,
        start,
        finish,
        active(entry, domain, start, duration),
        fixed(entry, start),
        ramp(entry, "UpperBound", "upperBoundRamp", 1),
        ramp(entry, "LowerBound", "lowerBoundRamp", -1));
  }

  private Optional<Series> series(Entry entry, String flag, String attribute, int length) {
    return Series.read(entry, attribute, flags.numbers(prefix + flag, entry, attribute), length);
  }

  private Decision decision(Entry entry, Domain domain, String side, int length) {
    return Decision.read(
        domain,
        (term, stem) ->
            series(entry, term + side, stem + side, term.endsWith("Bound") ? 1 : length)
                .filter(values -> reachesSolver(entry, term, side)));
  }

  private boolean reachesSolver(Entry entry, String term, String side) {
    if (ofProcesses) {
      return true;
    } else if (term.equals("LowerBound")) {
      return Markings.keepsLowerBound(entry, side, notes);
    } else if (term.equals("LinearCost")
        && side.equals("Stock")
        && flags.isOn("hasTransitionQuadCostStock")) {
      notes.quirk(
          "As in the toolbox, 'hasTransitionQuadCostStock' displaces the linear cost of firings in progress",
          entry);
      return false;
    }
    return !term.endsWith("Cost") || !side.equals("Stock") || flags.isOn(net + "_STF1");
  }

  /** Finishes that are tied to nothing rest at zero, unless that is not their cheapest value. */
  private void passOverFinishes(Entry entry, Decision finish, Domain domain) {
    boolean gains =
        !finish.linear().all(cost -> cost <= 0) && !finish.low().is(0)
            || !finish.linear().all(cost -> cost >= 0) && !finish.high().is(0);
    if (gains || finish.isPriced() && !finish.allows(0)) {
      throw new Obstacle(
          entry,
          "has a cost on its finishes (FlowPos), which the toolbox does not tie to its starts where no duration counts.");
    } else if (finish.isPriced()
        || !finish.low().is(domain.low())
        || !finish.high().is(domain.high())) {
      notes.quirk(
          "As in the toolbox, bounds and costs of finishes (FlowPos) have no effect where no duration counts",
          entry);
    }
  }

  private Optional<Series> fixed(Entry entry, Decision start) {
    Optional<Series> values =
        ofProcesses ? series(entry, "Values", "value", clock.steps()) : Optional.empty();
    if (values.isPresent() && !values.get().all(start::allows)) {
      throw Decision.infeasible(entry, "a 'value' outside the bounds", "its starts");
    }
    return values;
  }

  private double ramp(Entry entry, String term, String attribute, int sign) {
    double most =
        ofProcesses
            ? series(entry, term + "Ramp", attribute, 1)
                .map(bound -> sign * bound.first())
                .orElse(Decision.INF)
            : Decision.INF;
    if (most == -Decision.INF) {
      throw entry.badNumber(attribute, entry.peek(attribute), "a finite number");
    }
    return most;
  }

  private Optional<Decision> active(Entry entry, Domain domain, Decision start, int duration) {
    Decision stock =
        withEnds(entry, decision(entry, domain, "Stock", clock.markings()))
            .checked(entry, IN_PROGRESS);
    if (ofProcesses && flags.isOn("hasProcessUpperBoundStock") && entry.has("upperBoundStock")) {
      stock = heldAtBound(entry, stock);
    }
    if (!flags.isOn(net + "_STF2")) {
      if (stock.isPriced()
          || !stock.hasFreeEnds()
          || !stock.low().is(domain.low())
          || !stock.high().is(domain.high())) {
        throw new Obstacle(
            entry,
            "has data on "
                + IN_PROGRESS
                + ", which the toolbox's program lacks without '"
                + net
                + "_STF2'.");
      }
      return Optional.empty();
    } else if (stock.isLoose()) {
      return Optional.empty();
    } else if (timing == Firing.Timing.INSTANT) {
      throw new Obstacle(
          entry,
          "limits or prices "
              + IN_PROGRESS
              + " with '"
              + net
              + "_STF2' on and no duration, where the toolbox subtracts the starts from them.");
    } else if (clock.weightFactor() != 1) {
      throw new Obstacle(
          entry,
          "limits or prices "
              + IN_PROGRESS
              + ", which cannot be combined with whole firings and a 'deltaT' above 1.");
    }
    return timing == Firing.Timing.FREE ? Optional.of(stock) : simplified(stock, start, duration);
  }

  /** A free first level is best at zero if more would only cost or hinder. */
  private static Optional<Decision> simplified(Decision stock, Decision start, int duration) {
    boolean idle =
        stock.hasFreeEnds()
            && start.low().first() >= 0
            && stock.low().is(0)
            && stock.linear().all(cost -> cost >= 0);
    Decision result = idle ? stock.between(OptionalDouble.of(0), stock.last()) : stock;
    boolean staysZero =
        duration == 0 && result.first().orElse(1) == 0 && result.last().orElse(0) == 0;
    return staysZero ? Optional.empty() : Optional.of(result);
  }

  private Decision heldAtBound(Entry entry, Decision stock) {
    notes.quirk(
        "As in the toolbox, 'upperBoundStock' holds the firings in progress at exactly that number",
        entry);
    double level = entry.number("upperBoundStock").orElseThrow();
    if (!stock.allows(level)) {
      throw Decision.infeasible(
          entry,
          "an 'upperBoundStock', which the toolbox takes for an equality, outside the domain",
          IN_PROGRESS);
    }
    return stock
        .bounded(Series.of(level), Series.of(level))
        .between(OptionalDouble.of(stock.first().orElse(level)), stock.last())
        .checked(entry, IN_PROGRESS);
  }

  /** The ends count only with durations, and a process's last follows the flag of its first. */
  private Decision withEnds(Entry entry, Decision stock) {
    if (!flags.isOn(net + "_Duration")) {
      return stock;
    }
    String initial = prefix + (ofProcesses ? "InitCond" : "InitConds");
    if (ofProcesses
        && entry.has("finalCond")
        && flags.isOn(initial) != flags.isOn("hasProcessFinalCond")) {
      notes.quirk(
          "As in the toolbox, 'finalCond' follows 'hasProcessInitCond' and not its own flag",
          entry);
    }
    return stock.between(
        Markings.end(flags, initial, entry, "initCond"),
        Markings.end(flags, ofProcesses ? initial : "hasTransitionFinalConds", entry, "finalCond"));
  }
}
