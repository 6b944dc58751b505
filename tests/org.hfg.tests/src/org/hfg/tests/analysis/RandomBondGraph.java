package org.hfg.tests.analysis;

import java.util.List;
import java.util.Random;

/**
 * Writes a seeded random bond graph whose junctions form loops with arrows in any direction, so
 * that many are structures that no circuit could draw.
 */
final class RandomBondGraph {
  private static final List<String> ELECTRICAL =
      List.of(
          "VoltageSource = 2 [V] * after(0.5 [s])",
          "Resistor = %d [ohm]",
          "Capacitor = %d [F]",
          "Inductor = %d [H]",
          "GY = %d [ohm]",
          "TF = %d");
  private static final List<String> MECHANICAL =
      List.of(
          "VelocitySource = 2 [m/s]",
          "Damper = %d [N*s/m]",
          "Mass = %d [kg]",
          "Spring = %d [N/m]",
          "GY = %d [N*s/m]",
          "TF = %d");

  private final Random random;
  private final List<String> types;
  private final StringBuilder text = new StringBuilder();
  private int parts;

  private RandomBondGraph(long seed) {
    random = new Random(seed * 104_729 + 7);
    types = seed % 2 == 0 ? ELECTRICAL : MECHANICAL;
  }

  /** A system with no study, and with each junction and each bond on a line of its own. */
  static String text(long seed) {
    return "system Bonds {\n" + new RandomBondGraph(seed).body() + "}\n";
  }

  private String body() {
    int junctions = 3 + random.nextInt(5);
    for (int junction = 0; junction < junctions; junction++) {
      text.append("junction j" + junction + " : " + junction % 2 + ";\n");
      bond("j" + junction, part(1 + random.nextInt(3)));
      for (int earlier = junction - 1; earlier >= 0; earlier -= 2) {
        if (earlier == junction - 1 || random.nextBoolean()) {
          boolean forwards = random.nextBoolean();
          join("j" + (forwards ? earlier : junction), "j" + (forwards ? junction : earlier));
        }
      }
    }
    bond(part(0), "j" + random.nextInt(junctions));
    return text.toString();
  }

  private void join(String tail, String head) {
    if (random.nextInt(4) > 0) {
      bond(tail, head);
    } else {
      String twoPort = part(4 + random.nextInt(2));
      bond(tail, twoPort);
      bond(twoPort, head);
    }
  }

  private String part(int type) {
    String name = "p" + ++parts;
    text.append(
        "part "
            + name
            + " : "
            + types.get(type).replace("%d", Integer.toString(1 + random.nextInt(3)))
            + ";\n");
    return name;
  }

  private void bond(String tail, String head) {
    text.append("bond " + tail + " -> " + head + ";\n");
  }
}
