package org.hfg.transform.setting;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Operator;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.source.Span;
import org.hfg.core.unit.Dimension;
import org.hfg.model.Assignment;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.value.Context;
import org.hfg.transform.value.Reading;
import org.hfg.transform.value.Value;

/**
 * Checks the settings of capabilities, stores, points and parts, and converts them to net units.
 */
public final class SettingsReader {
  private static final Map<String, Setting> BY_WORD =
      Arrays.stream(Setting.values()).collect(Collectors.toMap(Setting::word, setting -> setting));
  private static final Set<Setting> FLAGS =
      EnumSet.of(Setting.INTEGER, Setting.CYCLIC, Setting.ENABLING);
  private static final Set<Setting> MAY_BE_FREE =
      EnumSet.of(
          Setting.INITIAL,
          Setting.FINAL,
          Setting.INITIAL_ACTIVE,
          Setting.FINAL_ACTIVE,
          Setting.DURATION);
  private static final Set<Setting> CONSTANT =
      EnumSet.of(
          Setting.INITIAL,
          Setting.FINAL,
          Setting.INITIAL_ACTIVE,
          Setting.FINAL_ACTIVE,
          Setting.INITIAL_COST,
          Setting.INITIAL_QUADRATIC_COST);
  private static final Set<Setting> LOWER =
      EnumSet.of(Setting.MIN, Setting.MIN_ACTIVE, Setting.MIN_FINISH);
  private static final Set<Setting> UPPER =
      EnumSet.of(
          Setting.MAX, Setting.MAX_ACTIVE, Setting.MAX_FINISH, Setting.RAMP_UP, Setting.RAMP_DOWN);
  private static final String RAMP = "ramp";

  private final Context context;
  private final Horizon horizon;
  private final Costs costs = new Costs();
  private final Map<Wanted, CompoundUnit> units = new HashMap<>();

  private record Wanted(Rule rule, CompoundUnit amount, CompoundUnit time) {}

  /** Settings in net units, with the values that bound or fix the variable as they are written. */
  public record Result(Settings settings, List<Reading> bounds) {
    static final Result NONE = new Result(Settings.NONE, List.of());
  }

  public SettingsReader(Context context, Horizon horizon) {
    this.context = context;
    this.horizon = horizon;
  }

  public Costs costs() {
    return costs;
  }

  /**
   * Reads all that is sound. A physical store's {@code initial} belongs to its law, and is left
   * out.
   */
  public Result read(Assignments written, Gauge gauge) {
    if (written.all().isEmpty()) {
      return Result.NONE;
    }
    Body body = new Body(written, gauge);
    boolean sound = written.isSound();
    for (Assignment assignment : written.all()) {
      sound &= context.problems().check(() -> body.add(assignment));
    }
    Settings settings =
        new Settings(
            Collections.unmodifiableMap(body.stated), Collections.unmodifiableSet(body.free));
    if (sound) {
      context
          .problems()
          .check(
              () ->
                  new BoundChecks(body.given, settings, written.owner(), horizon)
                      .check(gauge.kind()));
    }
    return new Result(
        settings,
        Stream.of(Setting.RATE, Setting.MAX, Setting.MIN)
            .map(body.given::get)
            .filter(Objects::nonNull)
            .map(Given::reading)
            .toList());
  }

  private CompoundUnit unit(Rule rule, CompoundUnit amount, CompoundUnit time) {
    return units.computeIfAbsent(new Wanted(rule, amount, time), key -> rule.unit(amount, time));
  }

  /** The settings of one element while they are read. */
  private final class Body {
    private final Assignments written;
    private final Gauge gauge;
    private final Map<Setting, Settings.Stated> stated = new EnumMap<>(Setting.class);
    private final Map<Setting, Given> given = new EnumMap<>(Setting.class);
    private final Set<Setting> free = EnumSet.noneOf(Setting.class);

    Body(Assignments written, Gauge gauge) {
      this.written = written;
      this.gauge = gauge;
    }

    void add(Assignment assignment) {
      Setting setting = BY_WORD.get(assignment.getName());
      Span span = context.trace().of(assignment);
      if (assignment.getName().equals(RAMP)) {
        ramp(assignment, span);
      } else if (FLAGS.contains(setting)) {
        stated.put(
            setting,
            new Settings.Stated(written.flag(assignment) ? Expression.ONE : Expression.ZERO, span));
      } else if (gauge.kind() == Gauge.Kind.PHYSICAL && setting == Setting.INITIAL) {
        return;
      } else if (MAY_BE_FREE.contains(setting) && written.isFree(assignment)) {
        free.add(setting);
      } else if (setting == Setting.DURATION || setting == Setting.INITIAL_REMAINING) {
        Reading time = written.read(assignment).timed(unit -> unit).constant().notNegative();
        horizon.requireWholeSteps(setting == Setting.DURATION ? time.finite() : time);
        stated.put(setting, new Settings.Stated(time.value().expression(), span));
      } else {
        number(setting, written.read(assignment), span);
      }
    }

    private void ramp(Assignment assignment, Span span) {
      if (written
          .get(Setting.RAMP_UP.word())
          .or(() -> written.get(Setting.RAMP_DOWN.word()))
          .isPresent()) {
        throw Mistake.at(
            "duplicate-setting",
            span,
            "'ramp' sets both 'rampUp' and 'rampDown', so "
                + written.owner()
                + " cannot have one of them as well.");
      }
      Reading reading = written.read(assignment);
      number(Setting.RAMP_UP, reading, span);
      horizon.require(reading, number -> number >= 0, "out-of-range", "cannot be negative");
      stated.put(Setting.RAMP_DOWN, stated.get(Setting.RAMP_UP));
    }

    private void number(Setting setting, Reading reading, Span span) {
      Rule rule = Rule.of(setting, gauge);
      boolean inFirings = rule.mayCountFirings() && countsFirings(rule, reading.value());
      CompoundUnit amount = inFirings ? CompoundUnit.PLAIN : gauge.unit();
      if (!rule.isCost()) {
        reading.timed(time -> unit(rule, amount, time));
      }
      requireRange(setting, rule, CONSTANT.contains(setting) ? reading.constant() : reading);
      if (rule.isCost()) {
        costs.add(reading, unit(rule, amount, context.clock().unit()));
      }
      Expression size =
          new Expression.Constant(inFirings ? 1 : Math.pow(gauge.size(), rule.power()));
      Expression net =
          (rule.isCost() ? Operator.TIMES : Operator.DIVIDE).of(reading.value().expression(), size);
      stated.put(setting, new Settings.Stated(net, span));
      given.put(setting, new Given(setting.word(), reading, net, span));
    }

    /**
     * A cost is per firing if that makes its total the simpler dimension, as EUR is beside EUR·kg.
     */
    private boolean countsFirings(Rule rule, Value value) {
      if (!rule.isCost()) {
        return value.unit().isPlain();
      }
      CompoundUnit time = context.clock().unit();
      return complexity(value.dimension().times(unit(rule, CompoundUnit.PLAIN, time).dimension()))
          < complexity(value.dimension().times(unit(rule, gauge.unit(), time).dimension()));
    }

    private double complexity(Dimension dimension) {
      return dimension.exponents().values().stream().mapToDouble(Math::abs).sum();
    }

    private void requireRange(Setting setting, Rule rule, Reading reading) {
      if (LOWER.contains(setting)) {
        horizon.require(
            reading,
            number -> number < Double.POSITIVE_INFINITY,
            "out-of-range",
            "must be finite or -inf");
      } else if (UPPER.contains(setting)) {
        horizon.require(
            reading,
            number -> number > Double.NEGATIVE_INFINITY,
            "out-of-range",
            "must be finite or inf");
      } else {
        horizon.require(reading, Double::isFinite, "out-of-range", "must be finite");
      }
      if (rule.power() == 2) {
        horizon.require(
            reading,
            number -> number >= 0,
            "not-convex",
            "must be zero or more for the program to be convex");
      }
    }
  }
}
