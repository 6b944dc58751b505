package org.hfg.solver.march;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hfg.core.net.Domain;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.core.result.EnergyBalance;
import org.hfg.core.unit.Dimension;
import org.hfg.solver.sparse.RowMatrix;

/**
 * Adds up the energy that each part takes from the network. Where the through variable is itself a
 * power, as in heat flow, a part takes what it draws from points and does not give back to points.
 */
final class EnergyLedger {
  private final Network network;

  /** The branches whose power is integrated: all but those of stores and of lossless parts. */
  private final int[] metered;

  private final boolean[] carriesPower;
  private final double[] side;
  private final double[] taken;
  private final double[] lostInJumps;

  EnergyLedger(Network network) {
    this.network = network;
    carriesPower = new boolean[network.branches.size()];
    side = new double[carriesPower.length];
    taken = new double[carriesPower.length];
    lostInJumps = new double[network.stores.size()];
    for (Branch branch : network.branches) {
      carriesPower[branch.index()] = branch.domain().throughIsPower();
      side[branch.index()] =
          (branch.from().role() == Place.Role.POINT ? 1 : 0)
              - (branch.to().role() == Place.Role.POINT ? 1 : 0);
    }
    metered =
        network.model.parts().stream()
            .filter(this::isMetered)
            .flatMap(part -> part.branches().stream())
            .mapToInt(Branch::index)
            .toArray();
  }

  private boolean isMetered(Part part) {
    return part.branches().size() == 1
        ? Store.of(part).isEmpty()
        : part.branches().stream().anyMatch(branch -> carriesPower[branch.index()]);
  }

  /** Books the powers of one time, for the duration that a quadrature rule gives it. */
  void add(double duration, double[] unknowns) {
    RowMatrix across = network.across;
    RowMatrix through = network.through;
    for (int branch : metered) {
      taken[branch] +=
          duration
              * (carriesPower[branch] ? side[branch] : across.dot(branch, unknowns))
              * through.dot(branch, unknowns);
    }
  }

  /**
   * Restarts a solution and books its jump: what sources give in an impulse, and the ½ · capacity ·
   * Δx² that is lost at each store.
   */
  void restart(Snapshot now, NetSolver solver, double time, ToDoubleFunction<Law> slope) {
    double[] before = now.states().clone();
    boolean byImpulses = now.restart(solver, time, slope);
    List<Impulse> impulses = solver.regime().dependencies.impulses;
    for (int i = 0; i < impulses.size() && byImpulses; i++) {
      double strength = solver.strength(i);
      impulses
          .get(i)
          .through()
          .forEach(
              (branch, weight) ->
                  taken[branch] +=
                      strength
                          * weight
                          * (carriesPower[branch]
                              ? side[branch]
                              : network.across.dot(branch, now.unknowns())));
      impulses
          .get(i)
          .across()
          .forEach(
              (branch, weight) ->
                  taken[branch] +=
                      carriesPower[branch]
                          ? 0
                          : strength * weight * network.through.dot(branch, now.unknowns()));
    }
    for (int i = 0; i < before.length; i++) {
      Store store = network.stores.get(i);
      double change = now.states()[i] - before[i];
      if (!carriesPower[store.part().branch().index()]
          && Math.abs(change) > 1e-7 * Math.abs(before[i])) {
        lostInJumps[i] += store.capacity() * change * change / 2;
      }
    }
  }

  /** The balance for the given last states, unless some domain's two variables make no power. */
  Optional<EnergyBalance> balance(double[] last) {
    if (!network.branches.stream().map(Branch::domain).allMatch(EnergyLedger::hasEnergy)) {
      return Optional.empty();
    }
    List<EnergyBalance.Entry> entries = new ArrayList<>();
    int next = 0;
    for (Part part : network.model.parts()) {
      if (isMetered(part)) {
        double energy = 0;
        for (Branch branch : part.branches()) {
          energy += taken[branch.index()];
        }
        boolean source =
            part.law() instanceof DeviceLaw.AcrossSource
                || part.law() instanceof DeviceLaw.ThroughSource;
        entries.add(
            new EnergyBalance.Entry(
                part,
                source ? EnergyBalance.Role.SUPPLIED : EnergyBalance.Role.DISSIPATED,
                source ? 0 - energy : energy));
      } else if (part.branches().size() == 1) {
        Store store = network.stores.get(next);
        entries.add(
            new EnergyBalance.Entry(
                part,
                EnergyBalance.Role.STORED,
                energy(store, last[next]) - energy(store, store.initial().orElse(0))));
        if (lostInJumps[next] > 0) {
          entries.add(
              new EnergyBalance.Entry(part, EnergyBalance.Role.DISSIPATED, lostInJumps[next]));
        }
        next++;
      }
    }
    return Optional.of(new EnergyBalance(entries));
  }

  private double energy(Store store, double state) {
    int branch = store.part().branch().index();
    return store.capacity() * state * (carriesPower[branch] ? side[branch] : state / 2);
  }

  private static boolean hasEnergy(Domain domain) {
    return domain.throughIsPower()
        || domain
            .acrossUnit()
            .dimension()
            .times(domain.throughUnit().dimension())
            .equals(Dimension.POWER);
  }

  /** Goes on from the books of a narrower region. */
  void takeOver(EnergyLedger narrower) {
    System.arraycopy(narrower.taken, 0, taken, 0, narrower.taken.length);
    System.arraycopy(narrower.lostInJumps, 0, lostInJumps, 0, narrower.lostInJumps.length);
  }
}
