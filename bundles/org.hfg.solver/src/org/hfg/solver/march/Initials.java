package org.hfg.solver.march;

import java.util.List;
import org.hfg.core.physics.Part;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;

/** Compares the stated initial values with each other, and with the states just after time zero. */
final class Initials {
  private static final double SAME = 1e-9;

  private Initials() {}

  /**
   * Refuses stated values that break a constraint in which no source and no other store takes part.
   */
  static void check(Equations equations) {
    Network network = equations.network;
    if (network.stores.stream().filter(store -> store.initial().isPresent()).count() < 2) {
      return;
    }
    List<Impulse> impulses = Impulse.all(equations, Initials::givesWay);
    Dependencies stated = new Dependencies(equations, impulses);
    double[] states = network.initialStates();
    for (int i = 0; i < impulses.size(); i++) {
      if (Math.abs(stated.stores.dot(i, states)) > SAME * stated.stores.magnitude(i, states)) {
        Impulse impulse = impulses.get(i);
        List<Store> tied =
            network.stores.stream().filter(store -> impulse.touches(store.part())).toList();
        if (tied.size() > 1) {
          throw contradiction(tied);
        }
      }
    }
  }

  private static boolean givesWay(Part part) {
    return Store.of(part)
        .map(store -> store.initial().isEmpty())
        .orElseGet(() -> Law.of(part).filter(law -> !law.isPassive()).isPresent());
  }

  private static ModelException contradiction(List<Store> tied) {
    List<String> values =
        tied.stream()
            .map(
                store ->
                    Words.quote(store.part().name())
                        + " ("
                        + store.show(store.initial().orElseThrow())
                        + ")")
            .toList();
    Diagnostic error =
        Diagnostic.error(
            "contradicting-initials",
            tied.get(tied.size() - 1).part().span(),
            "The initial values of "
                + Words.list(values, "and")
                + " contradict each other, because the network ties these stores together.");
    return ModelException.wrongInput(
        error.withNote(
            tied.get(0).part().span(),
            Words.quote(tied.get(0).part().name()) + " is declared here."));
  }

  /**
   * A warning if a store does not keep its stated value in the first row, whose unknowns are given.
   */
  static List<Diagnostic> overridden(Network network, double[] unknowns) {
    for (int i = 0; i < network.stores.size(); i++) {
      Store store = network.stores.get(i);
      double state = network.states.dot(i, unknowns);
      double stated = store.initial().orElse(state);
      if (Math.abs(state - stated) > 1e-6 * network.states.magnitude(i, unknowns) + 1e-12) {
        return List.of(
            Diagnostic.warning(
                "initial-jumps",
                store.part().span(),
                Words.quote(store.part().name())
                    + " jumps from its initial "
                    + store.show(stated)
                    + " to "
                    + store.show(state)
                    + " at time zero, because the network ties it to a source or to other stores."));
      }
    }
    return List.of();
  }
}
