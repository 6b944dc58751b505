package org.hfg.exchange.toolbox;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.source.Words;
import org.hfg.model.Operand;
import org.hfg.model.Resource;
import org.hfg.model.Store;

/** Gives a buffer a store for each operand whose marking may be other than zero and matters. */
final class Stores {
  private final Clock clock;
  private final Set<Spot> used = new HashSet<>();
  private final Set<Spot> pulledInFractions = new HashSet<>();
  private final Set<Spot> pulledBackwards = new HashSet<>();

  private record Spot(String operand, Resource buffer) {}

  Stores(List<Deed> deeds, Map<Deed, Firing> firings, Clock clock) {
    this.clock = clock;
    for (Deed deed : deeds) {
      Optional<Firing> firing = Optional.ofNullable(firings.get(deed));
      deed.recipe().outputs().forEach(term -> used.add(new Spot(term.name(), deed.destination())));
      for (Term term : deed.recipe().inputs()) {
        Spot spot = new Spot(term.name(), deed.origin());
        used.add(spot);
        if (firing.filter(known -> !known.start().whole() || term.weight() % 1 != 0).isPresent()) {
          pulledInFractions.add(spot);
        }
        if (firing.filter(known -> !known.isForward()).isPresent()) {
          pulledBackwards.add(spot);
        }
      }
    }
  }

  /** Lets a buffer hold any amount, as it does where the toolbox keeps no balance. */
  void addUnbalanced(Owner buffer, List<Operand> operands) {
    for (Operand operand : operands) {
      if (used.contains(new Spot(operand.getName(), buffer.resource()))) {
        Markings.write(
            Decision.within(Domain.REAL), false, store(buffer.resource(), operand), clock);
      }
    }
  }

  void add(Owner buffer, List<Operand> operands, Flags flags) {
    Entry entry = buffer.entries().get(0);
    BufferTable table = new BufferTable(entry, flags, operands.size(), clock.markings());
    for (int i = 0; i < operands.size(); i++) {
      Spot spot = new Spot(operands.get(i).getName(), buffer.resource());
      String what = "its marking of " + Words.quote(spot.operand());
      Decision marking = table.marking(i).checked(entry, what);
      Domain remainder = table.remainder(i);
      boolean enabling = remainder.low() == 0;
      if (!follows(remainder, marking, spot)) {
        throw new Obstacle(
            entry,
            "needs what a step leaves of "
                + what
                + " to be whole or binary, by 'varDomainEnabled', which no setting says.");
      } else if (marking.first().isEmpty()
          && (changesAtOnce(marking.low()) || changesAtOnce(marking.high()))) {
        throw new Obstacle(
            entry,
            "gives the free first value of " + what + " bounds of its own, which no setting says.");
      } else if (isNeeded(marking, enabling, spot)) {
        Markings.write(marking, enabling, store(buffer.resource(), operands.get(i)), clock);
      }
    }
  }

  private static boolean changesAtOnce(Series bound) {
    return bound.at(0) != bound.at(1);
  }

  /** Whether the marking and the firings keep the remainder in its domain, but for its sign. */
  private boolean follows(Domain remainder, Decision marking, Spot spot) {
    return (!remainder.whole() || marking.whole() && !pulledInFractions.contains(spot))
        && (remainder.high() == Decision.INF
            || marking.high().all(bound -> bound <= 1) && !pulledBackwards.contains(spot));
  }

  private boolean isNeeded(Decision marking, boolean enabling, Spot spot) {
    if (used.contains(spot)) {
      return enabling || !marking.low().is(0) || !marking.high().is(0);
    }
    return marking.isPriced()
        || !marking.allows(0)
        || marking.first().orElse(0) != 0
        || marking.last().orElse(0) != 0;
  }

  static Store store(Resource buffer, Operand operand) {
    Store store = Build.FACTORY.createStore();
    store.setOperand(operand);
    buffer.getStores().add(store);
    return store;
  }
}
