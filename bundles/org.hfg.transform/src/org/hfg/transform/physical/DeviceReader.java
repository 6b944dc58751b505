package org.hfg.transform.physical;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Operator;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.physics.Branch;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.source.Words;
import org.hfg.model.Assignment;
import org.hfg.model.ElementKind;
import org.hfg.model.ElementType;
import org.hfg.model.Part;
import org.hfg.transform.instance.Located;
import org.hfg.transform.net.Origin;
import org.hfg.transform.net.Site;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.setting.Assignments;
import org.hfg.transform.setting.Gauge;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.value.Clock;
import org.hfg.transform.value.Reading;

/** Checks the value and the settings of one wired part, and chooses its law. */
final class DeviceReader {
  private final Site site;
  private final Located located;
  private final Part part;
  private final ElementType type;
  private final List<Edge> edges;
  private final PhysicalDomain domain;
  private final Assignments written;
  private final Settings settings;

  DeviceReader(Site site, Located located, List<Edge> edges) {
    this.site = site;
    this.located = located;
    this.part = (Part) located.element();
    this.type = (ElementType) part.getType();
    this.edges = edges;
    this.domain = edges.get(0).domain();
    this.written = site.assignments(part, located.name(), located.scope());
    this.settings = site.settings().read(written, Gauge.physical(domain.through())).settings();
  }

  Device read() {
    if (type.getKind() != ElementKind.LAW && !part.getLaws().isEmpty()) {
      throw Mistake.at(
          "unexpected-law",
          site.trace().of(part.getLaws().get(0)),
          "The "
              + type.getName()
              + " "
              + written.owner()
              + " has the law of its type. Only an 'Element' states its own.");
    }
    return switch (type.getKind()) {
      case ACROSS_SOURCE, THROUGH_SOURCE -> source(type.getKind() == ElementKind.ACROSS_SOURCE);
      case RESISTANCE, CONDUCTANCE -> dissipator(type.getKind() == ElementKind.RESISTANCE);
      case CAPACITANCE, INDUCTANCE, STIFFNESS -> store();
      case TRANSFORMER, GYRATOR, TF, GY -> coupler();
      case LAW -> device(Device.Shape.PASSIVE, 1, new LawReader(site, located, domain)::read, "");
    };
  }

  private Device device(
      Device.Shape shape, double ratio, Function<Branch, DeviceLaw> law, String valueText) {
    return new Device(
        Origin.of(located, site.trace()),
        type.getName(),
        shape,
        edges,
        ratio,
        law,
        settings,
        valueText);
  }

  private Reading value(CompoundUnit wanted) {
    if (part.getValue() == null) {
      throw Mistake.at(
          "missing-value",
          site.trace().name(part),
          "The "
              + type.getName()
              + " "
              + written.owner()
              + " needs a value, as in '= 1"
              + (wanted.isPlain() ? "" : " " + wanted)
              + "'.");
    }
    return site.context()
        .in(located.scope())
        .read(part.getValue(), "The value of " + written.owner())
        .in(wanted);
  }

  private Reading varying(CompoundUnit wanted) {
    Reading value = value(wanted);
    site.horizon().requireInstants(value.value(), site.problems());
    site.horizon().require(value, Double::isFinite, "out-of-range", "must be finite");
    return value;
  }

  private Device source(boolean isAcross) {
    Optional<Reading> value =
        Optional.ofNullable(part.getValue())
            .map(given -> varying(isAcross ? domain.across() : domain.through()));
    if (value.isEmpty() && !site.horizon().simulations().isEmpty()) {
      throw Mistake.at(
          "missing-value",
          site.trace().name(part),
          "The source "
              + written.owner()
              + " has no value, which the simulation "
              + Words.quote(site.horizon().simulations().get(0).study())
              + " needs. Only an optimization can choose it.");
    } else if (isAcross && edges.get(0).touchesGround()) {
      value.ifPresent(site.levels()::add);
    }
    Optional<Expression> expression = value.map(reading -> reading.value().expression());
    DeviceLaw law =
        isAcross ? new DeviceLaw.AcrossSource(expression) : new DeviceLaw.ThroughSource(expression);
    return device(Device.Shape.SOURCE, 1, branch -> law, value.map(Reading::text).orElse(""));
  }

  private Device dissipator(boolean isResistance) {
    Reading value = varying(domain.valueUnit(type.getKind()));
    if (value.value().isConstant() && value.number() < 0) {
      site.problems()
          .warning(
              "negative-dissipator",
              value.span(),
              value.subject()
                  + " is negative, so the part supplies power instead of dissipating it.");
    }
    if (value.value().isConstant()) {
      DeviceLaw law =
          isResistance
              ? new DeviceLaw.Resistance(value.number())
              : new DeviceLaw.Conductance(value.number());
      return device(Device.Shape.PASSIVE, 1, branch -> law, value.text());
    }
    String text =
        (isResistance ? domain.acrossName() : domain.throughName())
            + " = ("
            + value.text()
            + ") * "
            + (isResistance ? domain.throughName() : domain.acrossName());
    return device(
        Device.Shape.PASSIVE,
        1,
        branch ->
            new DeviceLaw.Equation(
                new Expression.Read(isResistance ? branch.across() : branch.through()),
                Operator.TIMES.of(
                    value.value().expression(),
                    new Expression.Read(isResistance ? branch.through() : branch.across())),
                text),
        value.text());
  }

  private Device store() {
    Reading value = value(domain.valueUnit(type.getKind())).notNegative();
    if (site.context().clock() == Clock.PLAIN) {
      throw Mistake.at(
              "wrong-unit",
              site.trace().name(part),
              "The law of the "
                  + type.getName()
                  + " "
                  + written.owner()
                  + " needs time in seconds, but the study's step has no unit.")
          .causedBy(Clock.PLAIN);
    }
    boolean isAcross = type.getKind() == ElementKind.CAPACITANCE;
    Optional<Reading> stated =
        written
            .get(Setting.INITIAL.word())
            .map(setting -> initial(setting).in(isAcross ? domain.across() : domain.through()));
    OptionalDouble initial = stated.stream().mapToDouble(Reading::number).findFirst();
    if (isAcross && edges.get(0).touchesGround()) {
      stated.ifPresent(site.levels()::add);
    }
    if (value.number() == 0) {
      return device(Device.Shape.PASSIVE, 1, branch -> emptyStore(branch, stated), value.text());
    }
    double size = type.getKind() == ElementKind.STIFFNESS ? reciprocal(value) : value.number();
    DeviceLaw law =
        isAcross
            ? new DeviceLaw.AcrossStore(size, initial)
            : new DeviceLaw.ThroughStore(size, initial);
    return device(Device.Shape.PASSIVE, 1, branch -> law, value.text());
  }

  /** What a store's law leaves when its value is zero: a short, a gap or a spring's preload. */
  private DeviceLaw emptyStore(Branch branch, Optional<Reading> initial) {
    if (type.getKind() == ElementKind.INDUCTANCE) {
      return new DeviceLaw.Resistance(0);
    }
    return initial
        .filter(preload -> type.getKind() == ElementKind.STIFFNESS && preload.number() != 0)
        .<DeviceLaw>map(
            preload ->
                new DeviceLaw.Equation(
                    new Expression.Read(branch.through()),
                    preload.value().expression(),
                    domain.throughName() + " = " + preload.text()))
        .orElse(new DeviceLaw.Conductance(0));
  }

  private Reading initial(Assignment setting) {
    if (written.isFree(setting)) {
      throw Mistake.at(
          "unknown-choice",
          site.trace().of(setting.getValue()),
          "'initial' of the physical part "
              + written.owner()
              + " must be a value. Only a store of an operand can start 'free'.");
    }
    return written.read(setting);
  }

  private static double reciprocal(Reading value) {
    return 1
        / value
            .require(number -> Double.isFinite(1 / number), "must not be so near to zero")
            .number();
  }

  /**
   * A TF relates like variables of a bond graph and a GY unlike ones, so each is a transformer or a
   * gyrator as the efforts of its two domains are of one sort or not.
   */
  private Device coupler() {
    PhysicalDomain second = edges.get(1).domain();
    if (!domain.sharesPowerWith(second)) {
      throw Mistake.at(
          "wrong-domain",
          site.trace().name(part),
          "The "
              + type.getName()
              + " "
              + written.owner()
              + " cannot join the "
              + domain.name()
              + " and "
              + second.name()
              + " domains: "
              + domain.acrossName()
              + " times "
              + domain.throughName()
              + " is not of the same kind as "
              + second.acrossName()
              + " times "
              + second.throughName()
              + ".");
    }
    ElementKind kind = type.getKind();
    Reading value =
        value(domain.ratioUnit(kind, second)).require(number -> number != 0, "cannot be zero");
    boolean ofBonds = kind == ElementKind.TF || kind == ElementKind.GY;
    double ratio = ofBonds && !domain.effortIsAcross() ? reciprocal(value) : value.number();
    boolean transforms =
        ofBonds
            ? (kind == ElementKind.TF) == (domain.effortIsAcross() == second.effortIsAcross())
            : kind == ElementKind.TRANSFORMER;
    return transforms
        ? device(
            Device.Shape.PASSIVE, ratio, branch -> new DeviceLaw.Transformer(ratio), value.text())
        : device(Device.Shape.GYRATOR, 1, branch -> new DeviceLaw.Gyrator(ratio), value.text());
  }
}
