package org.hfg.report.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.core.expression.Variable;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.core.unit.Quantity;
import org.hfg.core.unit.Unit;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Hit;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;

/**
 * When each capability that takes time is at work: one bar for each step's firings, or for each
 * busy spell.
 */
public final class GanttChart {
  private static final double WIDTH = 760;
  private static final double LANE = 17;
  private static final double NARROWEST_BAR = 7;
  private static final int MOST_LANES = 6;
  private static final int MOST_SINGLE_BARS = 100;
  private static final int MOST_SPELLS = 120;

  private final Canvas canvas = new Canvas();
  private final Optimization study;
  private double top;

  /**
   * One row of the chart.
   *
   * @param steps how many steps a firing takes
   * @param start the variable of the rate at which it starts
   * @param rates that rate in each step, in net units, and exactly zero where nothing starts
   */
  public record Task(
      String name, int steps, Variable start, double[] rates, Colour colour, Span span) {}

  private GanttChart(Optimization study) {
    this.study = study;
  }

  public static Drawing of(Optimization study, List<Task> tasks) {
    GanttChart chart = new GanttChart(study);
    tasks.forEach(chart::addRow);
    Canvas whole = chart.axis();
    whole.add(chart.canvas);
    return whole.finish("Schedule of " + study.name());
  }

  private void addRow(Task task) {
    int[] starts =
        IntStream.range(0, study.steps()).filter(step -> task.rates()[step] != 0).toArray();
    boolean crowded =
        starts.length > MOST_SINGLE_BARS || WIDTH * task.steps() / study.steps() < NARROWEST_BAR;
    int[] lanes = crowded ? new int[0] : lanes(starts, task.steps());
    int count = Arrays.stream(lanes).max().orElse(0) + 1;
    if (crowded || count > MOST_LANES) {
      addSpells(task, starts);
      count = 1;
    } else {
      for (int i = 0; i < starts.length; i++) {
        addFiring(task, starts[i], lanes[i]);
      }
    }
    double height = count * LANE + 8;
    String name = Font.BODY.fit(task.start().unit().label(task.name()), 260);
    canvas.text(new Point(-10, top + height / 2), Shape.Anchor.END, name, Font.BODY, Colour.INK);
    top += height;
    canvas.line(List.of(new Point(0, top), new Point(WIDTH, top)), Style.line(Colour.RULE, 0.6));
  }

  /** Gives each firing the first lane that is free, which for intervals needs the fewest lanes. */
  private static int[] lanes(int[] starts, int steps) {
    int[] freeFrom = new int[starts.length];
    int[] lanes = new int[starts.length];
    for (int i = 0; i < starts.length; i++) {
      while (freeFrom[lanes[i]] > starts[i]) {
        lanes[i]++;
      }
      freeFrom[lanes[i]] = starts[i] + steps;
    }
    return lanes;
  }

  private void addFiring(Task task, int step, int lane) {
    double rate = task.start().shown(task.rates()[step]);
    Box bar =
        addBar(
            task, step, step + task.steps(), lane, " starts at " + task.start().unit().show(rate));
    String text = Words.number(rate, 3);
    if (Font.SMALL.width(text) + 3 < bar.width()) {
      canvas.text(bar.centre(), text, Font.SMALL, Colour.INK);
    }
  }

  /** Joins firings that overlap, or whose gap is too short to see. */
  private void addSpells(Task task, int[] starts) {
    int unseen = study.steps() / MOST_SPELLS;
    int first = 0;
    for (int i = 1; i <= starts.length; i++) {
      if (i == starts.length || starts[i] > starts[i - 1] + task.steps() + unseen) {
        addBar(
            task,
            starts[first],
            starts[i - 1] + task.steps(),
            0,
            " starts in " + Words.count(i - first, "step"));
        first = i;
      }
    }
  }

  private Box addBar(Task task, int from, int to, int lane, String what) {
    double scale = WIDTH / study.steps();
    Box bar =
        new Box(
            from * scale + 0.5,
            top + 5 + lane * LANE,
            Math.max(1, (Math.min(to, study.steps()) - from) * scale - 1),
            LANE - 2);
    canvas.rectangle(
        bar, 2, Style.outlined(task.colour().mixed(Colour.WHITE, 0.7), task.colour(), 0.8));
    canvas.add(
        Hit.other(
            bar,
            task.name() + what + ", at work from " + time(from) + " to " + time(to),
            task.span()));
    return bar;
  }

  private String time(int step) {
    return new Quantity(step * study.step(), TimeUnits.of(study)).toString();
  }

  private Canvas axis() {
    Canvas grid = new Canvas();
    Unit unit = TimeUnits.of(study);
    double horizon = study.steps() * study.step() / unit.scale();
    for (double tick : Ticks.between(0, horizon, 12)) {
      double x = WIDTH * tick / horizon;
      grid.line(List.of(new Point(x, 0), new Point(x, top + 4)), Style.line(Colour.RULE, 0.6));
      grid.text(new Point(x, top + 14), Words.number(tick), Font.BODY, Colour.MUTED);
    }
    grid.text(new Point(WIDTH / 2, top + 32), unit.label("time"), Font.BODY, Colour.MUTED);
    return grid;
  }
}
