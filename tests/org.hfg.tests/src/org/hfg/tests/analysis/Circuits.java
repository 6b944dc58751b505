package org.hfg.tests.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small models that several tests share. */
final class Circuits {
  static final String MOTOR =
      """
      system Motor {
        ground gnd : Electrical;
        point supply, winding, armature : Electrical;
        ground frame : Rotational;
        point shaft : Rotational;
        part Vs : VoltageSource (gnd -> supply) = 1 [V];
        part R : Resistor (supply -> winding) = 1 [ohm];
        part L : Inductor (winding -> armature) = 10 [mH];
        part motor : Transformer (armature -> gnd, frame -> shaft) = 10 [V*s/rad];
        part B : RotaryDamper (shaft -> frame) = 0.1 [N*m*s/rad];
        part J : Inertia (shaft -> frame) = 5 [kg*m^2];
      }
      """;

  static final String RAM =
      """
      system Ram {
        ground air : Fluidic;
        point supply, chamber : Fluidic;
        ground frame : Translational;
        point rod : Translational;
        part pump : PressureSource (air -> supply) = 2 [bar];
        part valve : FluidResistor (supply -> chamber) = 4e7 [Pa*s/m^3];
        part oil : Tank (chamber -> air) = 1e-10 [m^3/Pa];
        part piston : Gyrator (chamber -> air, frame -> rod) = 1 / 20 [cm^2];
        part load : Mass (rod -> frame) = 30 [kg];
        part spring : Spring (rod -> frame) = 5 [kN/m];
      }
      """;

  static final String GEARS =
      """
      system Gears {
        ground frame : Rotational;
        point fast, slow : Rotational;
        part drive : TorqueSource (frame -> fast) = 2 [N*m];
        part rotor : Inertia (fast -> frame) = 0.1 [kg*m^2];
        part gear : Transformer (fast -> frame, frame -> slow) = 5;
        part drum : Inertia (slow -> frame) = 10 [kg*m^2];
        part bearing : RotaryDamper (slow -> frame) = 12.5 [N*m*s/rad];
      }
      """;

  static final String BONDS =
      """
      system Bonds {
        junction feed, relay : 1;
        junction top : 0;
        part Vs : VoltageSource = 1 [V];
        part R1 : Resistor = 2 [ohm];
        part C1 : Capacitor = 1 [F];
        part L1 : Inductor = 4 [H];
        bond Vs -> feed -> top -> relay -> L1;
        bond feed -> R1;
        bond top -> C1;
      }
      """;

  private Circuits() {}

  /** An electrical system with the ground {@code g}, the given points and the given parts. */
  static String circuit(String points, String... parts) {
    return "system Circuit {\nground g : Electrical;\npoint "
        + points
        + " : Electrical;\n"
        + Arrays.stream(parts)
            .map(part -> "part " + part + (part.endsWith("}") ? "\n" : ";\n"))
            .collect(Collectors.joining())
        + "}\n";
  }

  /** A low-pass filter of one ohm and one farad, with the given source voltage. */
  static String lowPass(String voltage) {
    return circuit(
        "a, b",
        "Vs : VoltageSource (g -> a) = " + voltage,
        "R : Resistor (a -> b) = 1 [ohm]",
        "C : Capacitor (b -> g) = 1 [F]");
  }

  /** Two capacitors in a loop with a source of the given voltage. */
  static String divider(String voltage) {
    return circuit(
        "a, b",
        "Vs : VoltageSource (g -> a) = " + voltage,
        "C1 : Capacitor (a -> b) = 1 [F]",
        "C2 : Capacitor (b -> g) = 3 [F]",
        "R : Resistor (b -> g) = 1 [ohm]");
  }

  /** A chain of RC stages behind a source. */
  static String ladder(int stages) {
    List<String> parts = new ArrayList<>(List.of("Vs : VoltageSource (g -> n0) = 1 [V]"));
    for (int i = 1; i <= stages; i++) {
      parts.add("R" + i + " : Resistor (n" + (i - 1) + " -> n" + i + ") = 1 [ohm]");
      parts.add("C" + i + " : Capacitor (n" + i + " -> g) = 1 [F]");
    }
    return circuit(
        IntStream.rangeClosed(0, stages).mapToObj(i -> "n" + i).collect(Collectors.joining(", ")),
        parts.toArray(String[]::new));
  }
}
