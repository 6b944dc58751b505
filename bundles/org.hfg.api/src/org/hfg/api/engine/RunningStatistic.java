package org.hfg.api.engine;

import org.hfg.core.expression.Expression;
import org.hfg.core.result.RowSink;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Study;

/**
 * One statistic of one column, updated row by row. Between the rows of a simulation a column is
 * taken to be linear; in an optimization a row holds for its whole step.
 */
final class RunningStatistic implements RowSink {
  /** Times closer than this share of a step are the same. */
  private static final double SAME_TIME = 1e-9;

  private final Expression.Statistic statistic;
  private final int column;
  private final double step;
  private final boolean stepwise;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private double atInstant = Double.NaN;
  private double sum;
  private double first;
  private double last;
  private long rows;

  RunningStatistic(Expression.Statistic statistic, int column, Study study) {
    this.statistic = statistic;
    this.column = column;
    this.step = study.step();
    this.stepwise = study instanceof Optimization;
  }

  @Override
  public void accept(double time, double[] values) {
    double value = values[column];
    double stepsToGo = (statistic.instant() - time) / step;
    if (stepsToGo >= -SAME_TIME) {
      atInstant = value;
    } else if (!stepwise && stepsToGo > -1 + SAME_TIME) {
      atInstant = value + stepsToGo * (value - last);
    }
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
    sum += value;
    first = rows++ == 0 ? value : first;
    last = value;
  }

  double value() {
    double area = stepwise ? sum : sum - (first + last) / 2;
    long steps = stepwise ? rows : rows - 1;
    return switch (statistic.measure()) {
      case MIN -> least;
      case MAX -> greatest;
      case MEAN -> steps == 0 ? last : area / steps;
      case INTEGRAL -> area * step;
      case FINAL -> last;
      case AT -> atInstant;
    };
  }
}
