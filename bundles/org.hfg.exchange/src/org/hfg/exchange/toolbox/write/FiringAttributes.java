package org.hfg.exchange.toolbox.write;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfg.core.net.Setting;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;

/** Writes the data of the capabilities, or of one net's transitions, as the toolbox reads them. */
final class FiringAttributes {
  private static final Set<Setting> CONSTANT =
      Set.of(Setting.MIN, Setting.MAX, Setting.DURATION, Setting.INTEGER);
  private static final Set<Setting> CONSTANT_OF_PROCESS =
      Set.of(
          Setting.MIN,
          Setting.MAX,
          Setting.DURATION,
          Setting.INTEGER,
          Setting.RAMP_UP,
          Setting.RAMP_DOWN);
  private static final Set<Setting> VARYING = Set.of(Setting.COST, Setting.QUADRATIC_COST);
  private static final Set<Setting> VARYING_OF_PROCESS =
      Set.of(Setting.COST, Setting.QUADRATIC_COST, Setting.RATE);

  private final Optimization study;
  private final Map<String, String> flags;
  private final boolean ofProcesses;
  private final Misfits misfits;

  /** An element's figures and attributes, with its duration in steps and its least starts. */
  record Firing(Figures figures, Map<String, String> attributes, double duration, double least) {
    static Firing of(Figures figures, Map<String, String> attributes) {
      return new Firing(
          figures,
          attributes,
          Math.rint(figures.first(Setting.DURATION, 0)),
          figures.first(Setting.MIN, 0));
    }
  }

  FiringAttributes(
      Optimization study, Map<String, String> flags, boolean ofProcesses, Misfits misfits) {
    this.study = study;
    this.flags = flags;
    this.ofProcesses = ofProcesses;
    this.misfits = misfits;
  }

  void write(List<Firing> firings) {
    firings.forEach(this::write);
    if (firings.stream().anyMatch(firing -> firing.duration() > 0)) {
      raise(
          ofProcesses ? "hasESN_Duration" : "hasOperandNet_Duration",
          ofProcesses ? "hasProcessDuration" : "hasTransitionDurationConds");
      if (!study.overrun()) {
        barLateStarts(firings);
      }
    }
  }

  private void raise(String... names) {
    Arrays.stream(names).forEach(name -> flags.put(name, "true"));
  }

  /** The toolbox lets a firing overrun, unless nothing may be in progress at either end. */
  private void barLateStarts(List<Firing> firings) {
    if (ofProcesses) {
      raise("hasESN_STF2", "hasProcessInitCond", "hasProcessFinalCond");
    } else {
      raise("hasOperandNet_STF2", "hasTransitionInitConds", "hasTransitionFinalConds");
    }
    for (Firing firing : firings) {
      firing.attributes().put("initCond", "0");
      firing.attributes().put("finalCond", "0");
      if (firing.duration() > 1 && firing.least() < 0) {
        misfits.add("a negative 'min' with a 'duration' and no 'overrun'", firing.figures());
      }
    }
  }

  private void write(Firing firing) {
    Figures figures = firing.figures();
    misfits.screen(
        figures,
        ofProcesses ? CONSTANT_OF_PROCESS : CONSTANT,
        ofProcesses ? VARYING_OF_PROCESS : VARYING);
    figures
        .free()
        .forEach(setting -> misfits.add("a free " + Words.quote(setting.word()), figures));
    firing.attributes().put("varDomain", figures.domain(firing.least()));
    firing.attributes().put("duration", Figures.text(firing.duration()));
    boolean boundBelow = firing.least() != 0 && firing.least() != -Figures.INF;
    if (boundBelow) {
      put(firing, "LowerBoundFlowNeg", "lowerBoundFlowNeg", firing.least());
    }
    // In an operand net, the toolbox reads a lower bound only beside an upper one.
    if (figures.has(Setting.MAX) || boundBelow && !ofProcesses) {
      put(
          firing,
          "UpperBoundFlowNeg",
          "upperBoundFlowNeg",
          figures.first(Setting.MAX, Figures.INF));
    }
    copy(firing, Setting.COST, "LinearCostFlowNeg", "linearCostCoeffFlowNeg");
    copy(firing, Setting.QUADRATIC_COST, "QuadCostFlowNeg", "quadCostCoeffFlowNeg");
    copy(firing, Setting.RAMP_UP, "UpperBoundRamp", "upperBoundRamp");
    if (figures.has(Setting.RAMP_DOWN)) {
      put(firing, "LowerBoundRamp", "lowerBoundRamp", -figures.first(Setting.RAMP_DOWN, 0));
    }
    if (figures.has(Setting.RATE)) {
      double[] rate = figures.series(Setting.RATE, 0);
      put(
          firing,
          "Values",
          "value",
          IntStream.range(0, study.steps()).mapToDouble(k -> rate[k % rate.length]).toArray());
    }
  }

  private void copy(Firing firing, Setting setting, String flag, String attribute) {
    if (firing.figures().has(setting)) {
      put(firing, flag, attribute, firing.figures().series(setting, 0));
    }
  }

  private void put(Firing firing, String flag, String attribute, double... values) {
    raise((ofProcesses ? "hasProcess" : "hasTransition") + flag);
    firing.attributes().put(attribute, Figures.text(values));
  }
}
