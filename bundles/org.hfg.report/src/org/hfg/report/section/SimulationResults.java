package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.EnergyBalance;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.Trajectory;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Dimension;
import org.hfg.core.unit.Unit;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Content;
import org.hfg.report.page.Section;
import org.hfg.report.page.Table;
import org.hfg.report.plot.Curve;

/** The plots and the energy balance of a simulation. */
final class SimulationResults {
  private static final List<String> ENERGY_UNITS =
      List.of("pJ", "nJ", "µJ", "mJ", "J", "kJ", "MJ", "GJ", "TJ");

  private SimulationResults() {}

  static void addTo(Section section, Outcome.Simulated outcome, Allowance allowance) {
    Map<Variable, Trajectory> trajectories = new LinkedHashMap<>();
    outcome
        .trajectories()
        .forEach(trajectory -> trajectories.put(trajectory.variable(), trajectory));
    if (!trajectories.isEmpty()) {
      section.heading("Results");
      section.add(
          new TimePlots(outcome.study(), allowance)
              .byUnit(
                  List.copyOf(trajectories.keySet()),
                  variable -> "",
                  trajectories::get,
                  Curve.Stroke.LINE));
      section.add(
          new Content.Disclosure(
              "The first, least, greatest and last value of each variable",
              List.of(
                  Table.of(
                      List.of("Variable", "First", "Least", "Greatest", "Last"),
                      outcome.trajectories(),
                      SimulationResults::extremes))));
    }
    int columns = outcome.study().head().columns().size();
    if (trajectories.size() < columns) {
      section.note(
          "The plots draw on "
              + trajectories.size()
              + " of the "
              + Words.count(columns, "column")
              + " in the results file. A record line in the study chooses others.");
    }
    outcome.summary().energy().ifPresent(energy -> addEnergy(section, energy));
    CrossCheck.addTo(section, outcome, allowance);
  }

  private static List<Cell> extremes(Trajectory trajectory) {
    double[] values = trajectory.values();
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    Stream<Cell> numbers =
        Stream.of(values[0], range.getMin(), range.getMax(), values[values.length - 1])
            .map(value -> Cell.number(Words.number(trajectory.variable().shown(value))));
    return Stream.concat(Stream.of(Cell.name(trajectory.variable().label())), numbers).toList();
  }

  private static void addEnergy(Section section, EnergyBalance energy) {
    double largest =
        Arrays.stream(EnergyBalance.Role.values())
            .mapToDouble(role -> Math.abs(energy.total(role)))
            .max()
            .orElseThrow();
    Unit unit = unitFor(largest);
    List<Content.Fact> facts = new ArrayList<>();
    for (EnergyBalance.Role role : EnergyBalance.Role.values()) {
      facts.add(new Content.Fact(word(role), unit.show(energy.total(role) / unit.scale())));
    }
    String share =
        largest > 0
            ? " (" + Words.number(100 * Math.abs(energy.imbalance()) / largest, 2) + " %)"
            : "";
    facts.add(
        new Content.Fact(
            "error of the method",
            Words.number(energy.imbalance() / unit.scale(), 2) + " " + unit.symbol() + share));
    section.heading("Energy balance").add(new Content.Facts(facts));
    List<Shares.Share> shares =
        energy.entries().stream()
            .map(
                entry ->
                    new Shares.Share(
                        entry.part().name(), word(entry.role()), entry.energy() / unit.scale()))
            .toList();
    section.add(Shares.of(List.of("Part", "Role", unit.label("Energy")), shares, "part"));
  }

  private static Unit unitFor(double joules) {
    int plain = ENERGY_UNITS.indexOf("J");
    int thousands = joules > 0 ? (int) Math.floor(StrictMath.log10(joules) / 3) : 0;
    int index = Math.max(0, Math.min(ENERGY_UNITS.size() - 1, plain + thousands));
    return new Unit(
        ENERGY_UNITS.get(index),
        StrictMath.pow(1000, index - plain),
        Dimension.POWER.times(Dimension.TIME));
  }

  private static String word(EnergyBalance.Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }
}
