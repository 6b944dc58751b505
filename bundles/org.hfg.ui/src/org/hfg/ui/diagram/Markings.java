package org.hfg.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.VariableTable;
import org.hfg.core.expression.Variable;
import org.hfg.core.source.Words;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Hit;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;
import org.hfg.ui.run.CaseValues;
import org.hfg.ui.run.Series;

/**
 * The marks that show a net's state at a time: places fill with their markings, and transitions
 * light up while they fire. Values are found by name, so an edited model shows those it still has.
 */
final class Markings {
  private static final Colour MARKING = Colour.series(0);
  private static final Colour FIRING = Colour.series(1);
  private static final double LINE = 12;
  private static final Font FONT = new Font(10.5, true, false);

  /** A value below this share of its variable's peak is the solver's rounding. */
  private static final double NOISE = 1e-7;

  /**
   * A symbol, with the names of its variables.
   *
   * @param active that of the firings in progress
   */
  private record Symbol(Hit hit, String value, Optional<String> active) {}

  /** A variable's values, with the greatest size of any. */
  private record Peaked(Series series, double peak) {
    double at(double time) {
      double value = series.at(time);
      return Math.abs(value) > NOISE * peak ? value : 0;
    }

    String text(double time) {
      return (Words.number(at(time), 3) + " " + series.unit().symbol().replaceFirst("^1/", "/"))
          .strip();
    }
  }

  private final List<Symbol> symbols = new ArrayList<>();
  private final Map<String, Optional<Peaked>> known = new HashMap<>();
  private final List<Box> labelled = new ArrayList<>();
  private CaseValues values;

  private Markings() {}

  /** A drawing with room around it for the labels of its outermost symbols. */
  static Drawing withRoom(Drawing drawing) {
    Canvas canvas = new Canvas();
    canvas.rectangle(
        new Box(0, -LINE / 2, drawing.width(), drawing.height()), 0, Style.solid(Colour.WHITE));
    canvas.add(drawing, new Point(0, 0));
    return canvas.finish(drawing.title());
  }

  /** Nothing if no symbol of the drawing stands for one place or transition, as in a summary. */
  static Optional<Markings> of(SystemModel system, Drawing drawing) {
    VariableTable table = system.variables();
    Map<Integer, Variable> flows = new HashMap<>();
    system
        .branches()
        .forEach(branch -> flows.putIfAbsent(branch.capability().index(), branch.through()));
    Markings markings = new Markings();
    for (Hit hit : drawing.hits()) {
      int index = hit.index();
      Optional<Variable> value =
          switch (hit.kind()) {
            case PLACE ->
                table
                    .of(Variable.Kind.STOCK, index)
                    .or(() -> table.of(Variable.Kind.POTENTIAL, index));
            case CAPABILITY ->
                Optional.ofNullable(flows.get(index))
                    .or(() -> table.of(Variable.Kind.START, index));
            case STATE -> table.of(Variable.Kind.STATE_STOCK, index);
            case TRANSITION -> table.of(Variable.Kind.TRANSITION_START, index);
            case OTHER -> Optional.empty();
          };
      Optional<String> active =
          table
              .of(
                  hit.kind() == Hit.Kind.TRANSITION
                      ? Variable.Kind.TRANSITION_ACTIVE
                      : Variable.Kind.ACTIVE,
                  index)
              .map(Variable::name);
      value.ifPresent(variable -> markings.symbols.add(new Symbol(hit, variable.name(), active)));
    }
    return Optional.of(markings).filter(found -> !found.symbols.isEmpty());
  }

  List<Shape> at(CaseValues shown, double time) {
    if (shown != values) {
      values = shown;
      known.clear();
    }
    labelled.clear();
    List<Shape> marks = new ArrayList<>();
    for (Symbol symbol : symbols) {
      boolean place = symbol.hit.kind() == Hit.Kind.PLACE || symbol.hit.kind() == Hit.Kind.STATE;
      find(symbol.value)
          .ifPresent(
              value ->
                  marks.addAll(
                      place
                          ? marking(symbol.hit.box(), value, time)
                          : firing(symbol, value, time)));
    }
    return marks;
  }

  private Optional<Peaked> find(String name) {
    return known.computeIfAbsent(
        name, key -> values.series(key).map(series -> new Peaked(series, series.peak())));
  }

  /** The token's area is the marking's share of its peak. It covers the initial marking. */
  private List<Shape> marking(Box box, Peaked value, double time) {
    Box inside = box.grown(-4);
    List<Shape> marks =
        new ArrayList<>(List.of(new Shape.Ellipse(inside, Style.solid(Colour.WHITE))));
    if (value.at(time) != 0) {
      double size = Math.max(3, inside.width() * Math.sqrt(Math.abs(value.at(time)) / value.peak));
      marks.add(new Shape.Ellipse(Box.around(box.centre(), size, size), Style.solid(MARKING)));
    }
    marks.addAll(label(box, value.text(time), MARKING));
    return marks;
  }

  private List<Shape> firing(Symbol symbol, Peaked rate, double time) {
    Box box = symbol.hit.box();
    double active = symbol.active.flatMap(this::find).map(found -> found.at(time)).orElse(0.0);
    List<Shape> marks = new ArrayList<>();
    if (rate.at(time) != 0) {
      marks.add(new Shape.Rectangle(box, 2, Style.solid(FIRING)));
      marks.addAll(label(box, rate.text(time), FIRING));
    } else if (active != 0) {
      marks.add(new Shape.Rectangle(box, 2, Style.outlined(FIRING.tint(), FIRING, 1.5)));
      marks.addAll(label(box, Words.number(active, 3) + " active", FIRING));
    }
    return marks;
  }

  /** A label stands above its symbol, and moves aside if another is in its way. */
  private List<Shape> label(Box symbol, String text, Colour colour) {
    Box near =
        Box.around(new Point(symbol.centre().x(), symbol.y() - 7), FONT.width(text) + 4, LINE);
    double aside = near.width() / 2;
    Box box =
        Stream.of(
                near,
                near.moved(aside / 2, 0),
                near.moved(-aside / 2, 0),
                near.moved(aside, 0),
                near.moved(-aside, 0))
            .filter(spot -> labelled.stream().noneMatch(spot::overlaps))
            .findFirst()
            .orElse(near.moved(0, -LINE));
    labelled.add(box);
    return List.of(
        new Shape.Rectangle(box, 3, Style.solid(colour.tint())),
        new Shape.Text(
            box.centre(), Shape.Anchor.MIDDLE, text, FONT, colour.mixed(Colour.INK, 0.3)));
  }
}
