package org.hfg.core.net;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Valuation;
import org.hfg.core.source.Span;

/**
 * The settings that a model states for one element, in the net units of the {@link
 * org.hfg.core.expression.Variable} that they bound or price. A flag is one or zero. What is not
 * stated is absent, and the solver knows its default.
 *
 * @param free the settings that were given as {@code free}
 */
public record Settings(Map<Setting, Stated> stated, Set<Setting> free) {
  public static final Settings NONE = new Settings(Map.of(), Set.of());

  /** A value, and the whole {@code name = value} that states it. */
  public record Stated(Expression value, Span span) {}

  public Optional<Stated> get(Setting setting) {
    return Optional.ofNullable(stated.get(setting));
  }

  public boolean has(Setting setting) {
    return stated.containsKey(setting);
  }

  public boolean isFree(Setting setting) {
    return free.contains(setting);
  }

  public boolean isOn(Setting flag) {
    return constant(flag, 0) != 0;
  }

  /** The value at an instant, or the default if the model states none. */
  public double value(Setting setting, Valuation at, double otherwise) {
    Stated value = stated.get(setting);
    return value == null ? otherwise : value.value().evaluate(at);
  }

  /** The value of a setting that cannot change with time, or the default. */
  public double constant(Setting setting, double otherwise) {
    return value(setting, Valuation.at(0), otherwise);
  }
}
