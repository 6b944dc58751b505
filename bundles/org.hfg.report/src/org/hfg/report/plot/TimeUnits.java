package org.hfg.report.plot;

import java.util.List;
import org.hfg.core.study.Simulation;
import org.hfg.core.study.Study;
import org.hfg.core.unit.Dimension;
import org.hfg.core.unit.Quantity;
import org.hfg.core.unit.Unit;

/** Chooses the units in which a study's times are easy to read. */
public final class TimeUnits {
  private static final List<Unit> FALLING =
      List.of(
          time("d", 86_400),
          time("h", 3_600),
          time("min", 60),
          Unit.SECOND,
          time("ms", 1e-3),
          time("µs", 1e-6),
          time("ns", 1e-9));
  private static final double LEAST_HORIZON = 0.1;
  private static final double GREATEST_HORIZON = 10_000;

  private TimeUnits() {}

  /**
   * The unit that the model uses for a study, unless its horizon is then a tiny or a huge number.
   */
  public static Unit of(Study study) {
    Unit stated = study.head().timeUnit();
    double horizon = seconds(study) / stated.scale();
    return stated.isPlain() || horizon >= LEAST_HORIZON && horizon <= GREATEST_HORIZON
        ? stated
        : largestIn(seconds(study) / 2);
  }

  /** The time that a study covers. */
  public static Quantity horizon(Study study) {
    return new Quantity(seconds(study), of(study));
  }

  public static Quantity step(Study study) {
    return new Quantity(
        study.step(), study.head().timeUnit().isPlain() ? Unit.PLAIN : largestIn(study.step()));
  }

  private static double seconds(Study study) {
    return study instanceof Simulation simulation
        ? simulation.duration()
        : study.rows() * study.step();
  }

  private static Unit largestIn(double seconds) {
    return FALLING.stream().filter(unit -> unit.scale() <= seconds).findFirst().orElse(Unit.SECOND);
  }

  private static Unit time(String symbol, double seconds) {
    return new Unit(symbol, seconds, Dimension.TIME);
  }
}
