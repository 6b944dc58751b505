package org.hfg.tests.optimization;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.core.program.Program;

/** A seeded ring of towns that burn gas, store power and trade it, in units of any size. */
final class RandomNetwork {
  static final int STEPS = 4;

  private final Random random;
  private final Program.Kind kind;
  private final double size;
  private final double money;
  private final int towns;

  RandomNetwork(long seed, Program.Kind kind) {
    this.random = new Random(seed * 7919);
    this.kind = kind;
    this.towns = kind.isInteger() ? 2 : 2 + random.nextInt(3);
    this.size = kind.isInteger() ? 0.25 : StrictMath.pow(10, random.nextInt(15) - 7);
    this.money = StrictMath.pow(10, random.nextInt(15) - 7);
  }

  /** The system's body. Towns that cannot shed load may make it infeasible. */
  String text() {
    StringBuilder text =
        new StringBuilder(
            "operand Power, Gas; process Drill : -> Gas; process Burn : 2.5 Gas -> Power; process Shed : -> Power; process Use : Power -> ;\n");
    for (int town = 0; town < towns; town++) {
      text.append("machine t" + town + " { does Drill { " + cost(3) + " }");
      text.append(" does Burn { max = " + amount(9) + ";" + cost(5) + burning() + " }");
      text.append(random.nextInt(4) > 0 ? " does Shed { cost = " + 90 * money + "; }" : "");
      text.append(
          " does Use { rate = series("
              + IntStream.range(0, STEPS)
                  .mapToObj(step -> amount(6))
                  .collect(Collectors.joining(", "))
              + "); }");
      text.append(
          " stores Power { max = "
              + amount(8)
              + ";"
              + cost(1)
              + (random.nextBoolean() ? " cyclic = true;" : "")
              + " } }\n");
      text.append(
          "transporter l"
              + town
              + " { carries Power from t"
              + town
              + " to t"
              + (town + 1) % towns
              + " { max = "
              + amount(4)
              + "; duration = "
              + 2 * random.nextInt(2)
              + ";"
              + cost(1)
              + " } }\n");
    }
    return text + "optimization o { steps = " + STEPS + "; step = 2; }";
  }

  private String burning() {
    String ramp = random.nextBoolean() ? " ramp = " + amount(2) + ";" : "";
    return ramp
        + switch (kind) {
          case QUADRATIC -> " quadraticCost = " + random.nextDouble() * money / size + ";";
          case INTEGER_LINEAR -> " integer = true; duration = " + 2 * random.nextInt(2) + ";";
          default -> "";
        };
  }

  private String amount(double most) {
    return Double.toString(random.nextDouble() * most * size);
  }

  private String cost(double most) {
    return " cost = " + random.nextDouble() * most * money + ";";
  }
}
