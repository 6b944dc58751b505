package org.hfg.core.study;

/**
 * A march through time, with a row at each multiple of the step from zero to the duration.
 *
 * @param tolerance the error that the default method may leave, as a share of a column's largest
 *     value
 */
public record Simulation(
    StudyHead head, double duration, double step, Method method, double tolerance)
    implements Study {
  public static final double DEFAULT_TOLERANCE = 2e-4;

  /** How the equations are carried from one row to the next. */
  public enum Method {
    DEFAULT,
    EULER,
    BACKWARD_EULER
  }

  @Override
  public long rows() {
    return (long) Math.floor(duration / step * (1 + 1e-12)) + 1;
  }
}
