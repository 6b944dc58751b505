package org.hfg.transform.supply;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.expression.Expression;
import org.hfg.core.net.Arc;
import org.hfg.core.net.Capability;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Operand;
import org.hfg.core.net.OperandNet;
import org.hfg.core.net.Place;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Words;
import org.hfg.transform.problem.Problems;

/** Warns of operands that nothing supplies or takes, since what handles them can then never run. */
public final class SupplyWarnings {
  private final Set<Integer> handled = new HashSet<>();
  private final Set<Integer> supplied = new HashSet<>();
  private final Set<Integer> taken = new HashSet<>();
  private final Map<Place, Capability> pulled = new LinkedHashMap<>();
  private final Map<Place, Capability> injected = new LinkedHashMap<>();

  private SupplyWarnings(EngineeringSystemNet net) {
    for (Capability capability : net.capabilities()) {
      if (!capability.isPhysical()) {
        add(capability);
      }
    }
    net.places().stream().filter(place -> place.role() == Place.Role.STORE).forEach(this::addStore);
  }

  /** Checks each operand and, for a net that is to be solved, also each place without a store. */
  public static void check(
      EngineeringSystemNet net, List<OperandNet> operandNets, boolean isSolved, Problems problems) {
    SupplyWarnings use = new SupplyWarnings(net);
    // An operand may be there for its own net alone.
    operandNets.stream()
        .flatMap(own -> own.operand().stream())
        .map(Operand::index)
        .filter(operand -> !use.handled.contains(operand))
        .forEach(operand -> use.note(operand, true, true));
    Set<Integer> warned = new HashSet<>();
    for (Operand operand : net.operands()) {
      Optional<Diagnostic> warning =
          operand.domain().isPresent() ? Optional.empty() : use.about(operand);
      if (warning.isPresent()) {
        problems.report(warning.get());
        warned.add(operand.index());
      }
    }
    if (isSolved) {
      deadEnds(use.pulled, use.injected, "brings", warned, problems);
      deadEnds(use.injected, use.pulled, "takes", warned, problems);
    }
  }

  private void add(Capability capability) {
    Map<Integer, Double> gain = new HashMap<>();
    for (Arc arc : capability.pulls()) {
      gain.merge(arc.place().operand().index(), -arc.weight(), Double::sum);
      pulled.putIfAbsent(arc.place(), capability);
    }
    for (Arc arc : capability.injects()) {
      gain.merge(arc.place().operand().index(), arc.weight(), Double::sum);
      injected.putIfAbsent(arc.place(), capability);
    }
    Settings settings = capability.settings();
    boolean reverses =
        settings.has(Setting.MIN)
            && !(settings.stated().get(Setting.MIN).value() instanceof Expression.Constant min
                && min.value() >= 0);
    boolean underway =
        settings.has(Setting.INITIAL_ACTIVE) || settings.isFree(Setting.INITIAL_ACTIVE);
    gain.forEach(
        (operand, amount) ->
            note(
                operand,
                amount > 0 || underway || reverses && amount < 0,
                amount < 0 || underway || reverses && amount > 0));
    if (reverses) {
      capability.pulls().forEach(arc -> injected.putIfAbsent(arc.place(), capability));
      capability.injects().forEach(arc -> pulled.putIfAbsent(arc.place(), capability));
    }
  }

  private void addStore(Place store) {
    Settings settings = store.settings();
    note(
        store.operand().index(),
        settings.constant(Setting.INITIAL, 0) > 0
            || settings.isFree(Setting.INITIAL)
            || settings.isOn(Setting.CYCLIC),
        true);
  }

  private void note(int operand, boolean supplies, boolean takes) {
    handled.add(operand);
    if (supplies) {
      supplied.add(operand);
    }
    if (takes) {
      taken.add(operand);
    }
  }

  private Optional<Diagnostic> about(Operand operand) {
    String name = Words.quote(operand.name());
    if (!handled.contains(operand.index())) {
      return Optional.of(
          Diagnostic.warning(
              "unused-operand",
              operand.span(),
              "Nothing supplies or takes the operand " + name + "."));
    } else if (!supplied.contains(operand.index())) {
      return Optional.of(
          Diagnostic.warning(
              "operand-not-supplied",
              operand.span(),
              "Nothing supplies the operand "
                  + name
                  + ": no capability makes it, and no store starts with any."));
    }
    return taken.contains(operand.index())
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning(
                "operand-not-taken",
                operand.span(),
                "Nothing takes the operand "
                    + name
                    + ": no capability uses it up, and nothing stores it."));
  }

  private static void deadEnds(
      Map<Place, Capability> used,
      Map<Place, Capability> served,
      String verb,
      Set<Integer> warned,
      Problems problems) {
    used.forEach(
        (place, capability) -> {
          if (place.role() == Place.Role.PASSAGE
              && !served.containsKey(place)
              && warned.add(place.operand().index())) {
            problems.warning(
                "dead-end",
                capability.span(),
                Words.quote(capability.name())
                    + " can never run, because nothing "
                    + verb
                    + " "
                    + Words.quote(place.operand().name())
                    + (verb.equals("takes") ? " from " : " to ")
                    + Words.quote(place.buffer().name())
                    + " or stores it there.");
          }
        });
  }
}
