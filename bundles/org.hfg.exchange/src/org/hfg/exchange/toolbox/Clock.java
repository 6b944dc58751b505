package org.hfg.exchange.toolbox;

import org.hfg.core.source.Limits;
import org.hfg.core.source.Words;

/**
 * The time of a program. The toolbox multiplies firings by {@code deltaT} in its balances alone.
 *
 * @param step the length of our step, which is {@code deltaT} unless that went into the weights
 * @param weightFactor {@code deltaT} if it went into the weights, and otherwise one
 */
record Clock(int steps, double step, double weightFactor) {
  /** Whole firings are whole in each of our steps but whole rates in the toolbox's. */
  static Clock read(Entry root, boolean hasWholeFirings) {
    int markings = whole(root, "simHorizon", 2, Limits.OPTIMIZATION_STEPS + 1);
    int deltaT = whole(root, "deltaT", 1, Integer.MAX_VALUE);
    return hasWholeFirings
        ? new Clock(markings - 1, 1, deltaT)
        : new Clock(markings - 1, deltaT, 1);
  }

  static int whole(Entry entry, String attribute, int least, int most) {
    double value = entry.number(attribute).orElse(-1);
    if (value != Math.rint(value) || value < least || value > most) {
      throw new Obstacle(
          entry,
          "needs a whole number from "
              + least
              + (most == Integer.MAX_VALUE ? " up" : " to " + Words.count(most))
              + " in "
              + Words.quote(attribute)
              + ".");
    }
    return (int) value;
  }

  int markings() {
    return steps + 1;
  }
}
