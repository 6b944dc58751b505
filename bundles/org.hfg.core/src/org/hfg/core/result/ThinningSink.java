package org.hfg.core.result;

import java.util.Arrays;
import java.util.List;
import org.hfg.core.expression.Variable;

/**
 * Keeps enough of a result to plot it, in memory that does not grow with the number of rows. A
 * short result is kept whole. A long one is cut into stretches, of which each column keeps its
 * least and its greatest value, so that no peak is lost; the first and the last row are always
 * kept.
 */
public final class ThinningSink implements RowSink {
  private final List<Column> columns;
  private final long rows;
  private final long stretch;
  private long row;

  /**
   * Keeps at most about {@code points} rows of each variable, which are the first ones of a row.
   */
  public ThinningSink(List<Variable> variables, long rows, int points) {
    this.rows = rows;
    this.stretch = rows <= points ? 1 : (2 * rows + points - 1) / points;
    int capacity = (int) Math.min(rows, points + 4L);
    this.columns = variables.stream().map(variable -> new Column(variable, capacity)).toList();
  }

  @Override
  public void accept(double time, double[] values) {
    boolean endsStretch = row % stretch == 0 || row >= rows - 2;
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      column.see(time, values[i]);
      if (endsStretch) {
        column.keepExtremes();
      }
    }
    row++;
  }

  public List<Trajectory> trajectories() {
    return columns.stream().map(Column::trajectory).toList();
  }

  private static final class Column {
    private final Variable variable;
    private final double[] times;
    private final double[] values;
    private int size;
    private boolean open;
    private double least;
    private double leastAt;
    private double greatest;
    private double greatestAt;

    Column(Variable variable, int capacity) {
      this.variable = variable;
      this.times = new double[capacity];
      this.values = new double[capacity];
    }

    void see(double time, double value) {
      if (!open || value < least) {
        least = value;
        leastAt = time;
      }
      if (!open || value > greatest) {
        greatest = value;
        greatestAt = time;
      }
      open = true;
    }

    void keepExtremes() {
      if (leastAt < greatestAt) {
        keep(leastAt, least);
      }
      keep(greatestAt, greatest);
      if (leastAt > greatestAt) {
        keep(leastAt, least);
      }
      open = false;
    }

    private void keep(double time, double value) {
      times[size] = time;
      values[size++] = value;
    }

    Trajectory trajectory() {
      return new Trajectory(variable, Arrays.copyOf(times, size), Arrays.copyOf(values, size));
    }
  }
}
