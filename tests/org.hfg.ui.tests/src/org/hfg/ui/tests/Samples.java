package org.hfg.ui.tests;

/** Small models whose results are known. */
public final class Samples {
  /** Its time constant is 10 ms, so the voltage ends at 5 (1 − e⁻⁵) V. */
  public static final String CIRCUIT =
      """
      system Circuit {
          param r = 1 [kohm];
          ground gnd : Electrical;
          point supply, top : Electrical;
          part Vs : VoltageSource (gnd -> supply) = 5 [V];
          part R : Resistor (supply -> top) = r;
          part C : Capacitor (top -> gnd) = 10 [uF];
          simulation charging {
              duration = 50 [ms];
              step = 1 [ms];
              require charged : final(top.voltage) >= 4.9 [V];
          }
      }
      """;

  /** All water is made in the cheap first step, for 12, and 8 and then 4 of it wait in store. */
  public static final String SUPPLY =
      """
      system Supply {
          param most = 20;
          operand Water;
          process Make : -> Water;
          process Use : Water -> ;
          machine plant {
              does Make { max = most; cost = series(1, 2, 3); }
              stores Water { max = 10; }
              does Use { rate = 4; }
          }
          optimization day { steps = 3; step = 1; }
      }
      """;

  private Samples() {}
}
