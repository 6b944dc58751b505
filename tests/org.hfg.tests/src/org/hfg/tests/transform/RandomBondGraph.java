package org.hfg.tests.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A random bond graph of sources, dissipators and two-ports, with rings and arrows in any
 * direction, both as text and as its own equations in each bond's effort and flow.
 */
final class RandomBondGraph {
  private static final List<Kind> DOMAINS =
      List.of(
          new Kind("voltage", "V", "current", "A", "VoltageSource", "CurrentSource", "Resistor"),
          new Kind("force", "N", "velocity", "m/s", "ForceSource", "VelocitySource", "Damper"));

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final List<Junction> junctions = new ArrayList<>();
  private final List<Map<Integer, Double>> rows = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();
  private int bonds;

  private record Kind(
      String effort,
      String effortUnit,
      String flow,
      String flowUnit,
      String effortSource,
      String flowSource,
      String dissipator) {}

  /** A junction, with the sign of each of its bonds: one if it enters. */
  private record Junction(String name, int sort, Kind domain, Map<Integer, Double> signs) {}

  RandomBondGraph(Random random) {
    this.random = random;
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      Junction junction =
          new Junction("j" + i, random.nextInt(2), DOMAINS.get(random.nextInt(2)), new TreeMap<>());
      text.append("junction " + junction.name() + " : " + junction.sort() + ";\n");
      junctions.stream()
          .filter(other -> random.nextInt(5) < 3)
          .forEach(other -> join(junction, other));
      junctions.add(junction);
      attach(junction, 2 + random.nextInt(2));
      attach(junction, random.nextInt(4));
    }
    junctions.forEach(this::addLaws);
  }

  /** Unknown 2b is the effort of bond b, and unknown 2b + 1 its flow. */
  private int bond(String from, String to, Junction... ends) {
    text.append("bond " + from + " -> " + to + ";\n");
    for (Junction end : ends) {
      end.signs().put(bonds, end.name().equals(to) ? 1.0 : -1.0);
    }
    return 2 * bonds++;
  }

  private void law(Map<Integer, Double> row, double value) {
    rows.add(row);
    values.add(value);
  }

  private void join(Junction one, Junction other) {
    Junction from = random.nextBoolean() ? one : other;
    Junction to = from == one ? other : one;
    if (from.domain() == to.domain() && random.nextInt(4) > 0) {
      bond(from.name(), to.name(), from, to);
      return;
    }
    String name = "t" + bonds;
    double ratio = (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble());
    int gyrates = random.nextInt(2);
    String unit =
        from.domain().effortUnit()
            + "/("
            + (gyrates == 1 ? to.domain().flowUnit() : to.domain().effortUnit())
            + ")";
    text.append(
        "part " + name + (gyrates == 1 ? " : GY = " : " : TF = ") + ratio + " [" + unit + "];\n");
    int first = bond(from.name(), name, from);
    int second = bond(name, to.name(), to);
    law(Map.of(first, 1.0, second + gyrates, -ratio), 0);
    law(Map.of(second + 1 - gyrates, 1.0, first + 1, -ratio), 0);
  }

  /** Adds an effort source for 0, a flow source for 1, and otherwise a dissipator. */
  private void attach(Junction junction, int sort) {
    Kind domain = junction.domain();
    String name = "p" + bonds;
    double value = 0.5 + random.nextDouble();
    String type =
        sort == 0 ? domain.effortSource() : sort == 1 ? domain.flowSource() : domain.dissipator();
    String unit =
        sort == 0
            ? domain.effortUnit()
            : sort == 1 ? domain.flowUnit() : domain.effortUnit() + "/(" + domain.flowUnit() + ")";
    text.append("part " + name + " : " + type + " = " + value + " [" + unit + "];\n");
    boolean enters = random.nextBoolean();
    int effort =
        enters ? bond(junction.name(), name, junction) : bond(name, junction.name(), junction);
    law(
        sort < 2
            ? Map.of(effort + sort, 1.0)
            : Map.of(effort, 1.0, effort + 1, enters ? -value : value),
        sort < 2 ? value : 0);
  }

  private void addLaws(Junction junction) {
    Map<Integer, Double> sum = new HashMap<>();
    junction
        .signs()
        .forEach(
            (bond, sign) -> {
              sum.put(2 * bond + 1 - junction.sort(), sign);
              if (2 * bond + junction.sort() != common(junction)) {
                law(Map.of(common(junction), 1.0, 2 * bond + junction.sort(), -1.0), 0);
              }
            });
    law(sum, 0);
  }

  private static int common(Junction junction) {
    return 2 * junction.signs().keySet().iterator().next() + junction.sort();
  }

  String text() {
    return "system S {\n" + text + "simulation s { duration = 1 [s]; step = 1 [s]; } }";
  }

  /** The common variable of each junction by Gauss-Jordan elimination, unless that is singular. */
  Optional<Map<String, Double>> solution() {
    int size = rows.size();
    double[][] matrix = new double[size][size + 1];
    for (int i = 0; i < size; i++) {
      double[] row = matrix[i];
      rows.get(i).forEach((unknown, weight) -> row[unknown] = weight);
      row[size] = values.get(i);
    }
    for (int k = 0; k < size; k++) {
      int column = k;
      Arrays.sort(matrix, k, size, Comparator.comparingDouble(row -> -Math.abs(row[column])));
      if (Math.abs(matrix[k][k]) < 1e-6) {
        return Optional.empty();
      }
      for (int i = 0; i < size; i++) {
        double multiple = i == k ? 0 : matrix[i][k] / matrix[k][k];
        for (int j = k; j <= size; j++) {
          matrix[i][j] -= multiple * matrix[k][j];
        }
      }
    }
    return Optional.of(
        junctions.stream()
            .collect(
                Collectors.toMap(
                    junction ->
                        junction.name()
                            + "."
                            + (junction.sort() == 0
                                ? junction.domain().effort()
                                : junction.domain().flow()),
                    junction ->
                        matrix[common(junction)][size]
                            / matrix[common(junction)][common(junction)])));
  }
}
