package org.hfg.tests.design;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** Models with comments, odd spacing and every kind of statement, for edits to leave alone. */
final class Samples {
  static final String CIRCUIT =
      """
      // Bench notes stay here.

      /** One stage. */
      block Stage {
          port input, output, common : Electrical;
          param r = 1e3 [ohm];   // as marked

          part R : Resistor (input -> output) = r;
          part C : Capacitor (output -> common) = 1 [uF] { initial = 0; }
      }

      system Filter {
          param gain = 1 + 1;

          ground gnd : Electrical;
          point source, load : Electrical;

          // The supply.
          part Vs   : VoltageSource (gnd -> source) = gain * 1.50 [V];
          /** The only stage. */
          part first : Stage (input = source, output = load, common = gnd) { r = 2 [kohm]; }
          // The load.
          part RL : Resistor (load -> gnd) = 10 [kohm]; // worst case

          simulation settle {
              duration = 3 [ms];
              step = 1 [ms];
              record load.voltage, RL.current, first.C.voltage;
              vary gain = 1, 2;
              require calm : max(RL.current) <= 1 [A];
          }
      }
      """;

  static final String SUPPLY =
      """
      system Supply {
          unit EUR;

          operand Water, Power;
          operand Bottle {
              state empty { initial = 5; }
              state full;
              transition filling : empty -> full on Fill, truck.Water;
          }

          process Draw : -> Water;
          process Buy : -> Power;
          process Fill : 2 Water + (0.1 * 2) Power -> Bottle;

          machine well { does Draw { cost = 1 [EUR]; } does Buy; }
          // Bottling.
          machine plant {
              does Fill;
              stores Bottle; // on pallets
          }
          buffer tank;

          transporter truck { carries Water from well to plant { max = 9; } }
          transporter cable { carries Power from well to plant; }

          controller dispatch { controls plant, truck; }

          constraint quota : well.Draw.start <= 8;

          optimization day {
              steps = 4;
              step = 1;
          }
      }
      """;

  static final String BONDS =
      """
      system Bonds {
          junction a, b : 1;

          part V : VoltageSource = 1 [V];
          part R : Resistor = 1 [ohm];
          part L : Inductor = 1 [H];
          part G : GY = 10 [V*s/rad];
          part J : Inertia = 5 [kg*m^2];

          bond V -> a -> G -> b -> J;
          bond a -> R, L;
      }
      """;

  private Samples() {}

  /** A text with some pieces replaced, each of which must occur exactly once. */
  static String with(String text, String... oldAndNew) {
    String changed = text;
    for (int i = 0; i < oldAndNew.length; i += 2) {
      int at = changed.indexOf(oldAndNew[i]);
      assertTrue(at >= 0 && at == changed.lastIndexOf(oldAndNew[i]), oldAndNew[i]);
      changed = changed.replace(oldAndNew[i], oldAndNew[i + 1]);
    }
    return changed;
  }
}
