package org.hfg.tests.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.hfg.core.source.Words;

/**
 * Writes a seeded random network over one to three of the five domains, with transformers,
 * gyrators, loops of stores and sources that jump. Each domain has a scale of its own, so that
 * values lie many orders apart while the dynamics stay near one second.
 */
final class RandomNetwork {
  private static final List<Kit> KITS =
      List.of(
          new Kit(
              "Electrical",
              "V",
              "A",
              1e2,
              "VoltageSource",
              "CurrentSource",
              "Resistor",
              "Capacitor",
              "Inductor"),
          new Kit(
              "Translational",
              "m/s",
              "N",
              1e-2,
              "VelocitySource",
              "ForceSource",
              "Damper",
              "Mass",
              "Spring"),
          new Kit(
              "Rotational",
              "rad/s",
              "N*m",
              10,
              "SpeedSource",
              "TorqueSource",
              "RotaryDamper",
              "Inertia",
              "TorsionSpring"),
          new Kit(
              "Fluidic",
              "Pa",
              "m^3/s",
              1e5,
              "PressureSource",
              "FlowSource",
              "FluidResistor",
              "Tank",
              "Inertance"),
          new Kit(
              "Thermal",
              "K",
              "W",
              1,
              "TemperatureSource",
              "HeatSource",
              "ThermalResistor",
              "HeatCapacity",
              ""));

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final Map<Kit, Integer> points = new LinkedHashMap<>();
  private int parts;
  private boolean charged;

  /**
   * A domain's units and part types. Its across variables are near its scale, and its powers near
   * one.
   */
  private record Kit(
      String domain,
      String across,
      String through,
      double scale,
      String acrossSource,
      String throughSource,
      String dissipator,
      String acrossStore,
      String throughStore) {
    boolean mechanical() {
      return dissipator.endsWith("Damper");
    }
  }

  private RandomNetwork(long seed) {
    random = new Random(seed * 7919 + 13);
  }

  /** A system with no study, whose closing brace is the last character but one. */
  static String text(long seed) {
    return "system Random {\n" + new RandomNetwork(seed).body() + "}\n";
  }

  private String body() {
    List<Kit> kits = new ArrayList<>(KITS);
    Collections.shuffle(kits, random);
    kits = kits.subList(0, 1 + random.nextInt(3));
    kits.forEach(this::domain);
    source(kits.get(0));
    for (int i = 1; i < kits.size(); i++) {
      twoPort(kits.get(i - 1), kits.get(i));
    }
    for (int extra = random.nextInt(3); extra > 0; extra--) {
      twoPort(pick(kits), pick(kits));
    }
    if (random.nextBoolean()) {
      source(pick(kits));
    }
    return text.toString();
  }

  private void domain(Kit kit) {
    int count = 1 + random.nextInt(4);
    points.put(kit, count);
    text.append("ground " + node(kit, 0) + " : " + kit.domain + ";\n");
    for (int point = 1; point <= count; point++) {
      text.append("point " + node(kit, point) + " : " + kit.domain + ";\n");
      passive(kit, ends(kit, point, random.nextInt(point)));
      passive(kit, ends(kit, point, (point + 1 + random.nextInt(count)) % (count + 1)));
    }
  }

  private void passive(Kit kit, String ends) {
    double impedance = kit.scale * kit.scale;
    String ohms = "(" + kit.across + ")/(" + kit.through + ")";
    String siemens = "(" + kit.through + ")/(" + kit.across + ")";
    int kind = random.nextInt(kit.throughStore.isEmpty() ? 2 : 3);
    if (kind == 0) {
      part(
          kit.dissipator,
          ends,
          (kit.mechanical() ? near(1 / impedance, siemens) : near(impedance, ohms)) + ";");
    } else if (kind == 1) {
      part(
          kit.acrossStore,
          ends,
          near(1 / impedance, "s*" + siemens) + initial(kit.scale, kit.across));
    } else {
      String value =
          kit.mechanical() ? near(1 / impedance, siemens + "/s") : near(impedance, "s*" + ohms);
      part(kit.throughStore, ends, value + initial(1 / kit.scale, kit.through));
    }
  }

  /** At most one store states its first value, since two might contradict each other. */
  private String initial(double scale, String unit) {
    if (charged || random.nextInt(5) > 0) {
      return ";";
    }
    charged = true;
    return " { initial = " + near(scale, unit) + "; }";
  }

  private void source(Kit kit) {
    String shape =
        pick(
            List.of(
                "",
                " * sin(3 [1/s] * time)",
                " * after(0.73 [s])",
                " * (cos(2 [1/s] * time) - after(1 [s]))"));
    if (random.nextBoolean()) {
      part(kit.acrossSource, anyEnds(kit), near(kit.scale, kit.across) + shape + ";");
    } else {
      part(kit.throughSource, anyEnds(kit), near(1 / kit.scale, kit.through) + shape + ";");
    }
  }

  private void twoPort(Kit first, Kit second) {
    // Temperature times heat flow is no power, so a two-port cannot join heat to another domain.
    if (first.throughStore.isEmpty() != second.throughStore.isEmpty()) {
      source(second);
      return;
    }
    String ends = anyEnds(first) + ", " + anyEnds(second);
    String sign = random.nextInt(4) == 0 ? "-" : "";
    if (random.nextBoolean()) {
      part(
          "Transformer",
          ends,
          sign
              + near(first.scale / second.scale, "(" + first.across + ")/(" + second.across + ")")
              + ";");
    } else {
      part(
          "Gyrator",
          ends,
          sign
              + near(first.scale * second.scale, "(" + first.across + ")/(" + second.through + ")")
              + ";");
    }
  }

  private void part(String type, String ends, String value) {
    text.append("part p" + ++parts + " : " + type + " (" + ends + ") = " + value + "\n");
  }

  private String anyEnds(Kit kit) {
    int nodes = points.get(kit) + 1;
    int first = random.nextInt(nodes);
    return ends(kit, first, (first + 1 + random.nextInt(nodes - 1)) % nodes);
  }

  private String ends(Kit kit, int first, int second) {
    return random.nextBoolean()
        ? node(kit, first) + " -> " + node(kit, second)
        : node(kit, second) + " -> " + node(kit, first);
  }

  private static String node(Kit kit, int index) {
    return kit.domain.substring(0, 2).toLowerCase(Locale.ROOT) + index;
  }

  private String near(double scale, String unit) {
    return Words.number(scale * StrictMath.pow(3, 2 * random.nextDouble() - 1)) + " [" + unit + "]";
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
