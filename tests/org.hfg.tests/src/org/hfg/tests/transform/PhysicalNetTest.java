package org.hfg.tests.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.LinearForm;
import org.hfg.core.expression.Valuation;
import org.hfg.core.net.Capability;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.physics.Part;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;

/** Physical parts become capabilities with the weights, laws and columns of their kind. */
class PhysicalNetTest {
  @Test
  void aTransformerIsOneCapabilityWithItsRatioAsAWeight() {
    Capability motor = Translations.capability(Models.example("physical/motor.hfg"), "motor");
    assertEquals(
        List.of("armature 1.0", "frame 10.0"),
        motor.pulls().stream().map(arc -> arc.place().name() + " " + arc.weight()).toList());
    assertEquals(
        List.of("gnd 1.0", "shaft 10.0"),
        motor.injects().stream().map(arc -> arc.place().name() + " " + arc.weight()).toList());
  }

  @Test
  void aSecondPortTakesASuffixOnlyWhereNamesClash() {
    SystemModel model =
        Translations.system(
            """
        ground g : Electrical; ground f : Rotational; point a, b : Electrical; point w : Rotational;
        part T : Transformer (a -> g, g -> b) = 2; part G : Gyrator (b -> g, f -> w) = 1 [V/(N*m)];
        simulation s { duration = 1 [s]; step = 1 [s]; }
        """);
    assertEquals(
        List.of(
            "a.voltage [V]",
            "b.voltage [V]",
            "w.speed [rad/s]",
            "T.current [A]",
            "T.voltage [V]",
            "T.current2 [A]",
            "T.voltage2 [V]",
            "G.current [A]",
            "G.voltage [V]",
            "G.torque [N*m]",
            "G.speed [rad/s]"),
        Translations.columns(model));
  }

  @Test
  void springsAndDampersAreInvertedAndAVaryingResistorIsAnEquation() {
    SystemModel model =
        Translations.system(
            """
        ground g : Translational; point a : Translational; ground e : Electrical; point b : Electrical;
        part K : Spring (a -> g) = 4 [kN/m] { initial = 2 [kN]; }
        part B : Damper (a -> g) = 3 [N*s/m];
        part R : Resistor (b -> e) = 1 [ohm] + 1 [ohm] * after(1 [s]);
        """);
    assertEquals(
        new DeviceLaw.ThroughStore(1 / 4000.0, OptionalDouble.of(2000)),
        model.parts().get(0).law());
    assertEquals(new DeviceLaw.Conductance(3), model.parts().get(1).law());
    Part resistor = model.parts().get(2);
    LinearForm law = LinearForm.of(((DeviceLaw.Equation) resistor.law()).residual()).orElseThrow();
    assertEquals(-2, law.coefficient(resistor.branch().through()).evaluate(Valuation.at(1)));
  }

  @Test
  void levelsInCelsiusGiveResultsInCelsius() {
    SystemModel model =
        Translations.system(
            """
        ground g : Thermal; point a : Thermal;
        part C : HeatCapacity (a -> g) = 1 [kJ/K] { initial = 20 [degC]; }
        simulation s { duration = 1 [s]; step = 1 [s]; record a.temperature, C.heatFlow; }
        """);
    assertEquals(List.of("a.temperature [degC]", "C.heatFlow [W]"), Translations.columns(model));
    assertEquals(
        new DeviceLaw.AcrossStore(1000, OptionalDouble.of(20)), model.parts().get(0).law());
  }

  @Test
  void aSimulationLeavesStocksOut() {
    SystemModel model =
        Translations.system(
            """
        ground g : Thermal; point a : Thermal; part C : HeatCapacity (a -> g) = 1 [J/K];
        operand W { state s; } buffer b { stores W; }
        simulation s { duration = 1 [s]; step = 1 [s]; }
        """);
    assertEquals(
        List.of("a.temperature [K]", "C.heatFlow [W]", "C.temperature [K]"),
        Translations.columns(model));
  }

  @Test
  void aModelDeclaresItsOwnDomain() {
    List<String> columns = Translations.columns(Models.example("physical/choke.hfg"));
    assertTrue(
        columns.containsAll(List.of("gap.mmf [A]", "gap.fluxRate [Wb/s]", "winding.current [A]")),
        columns.toString());
  }

  @Test
  void aBondGraphShowsOnlyWhatItDeclares() {
    List<String> columns = Translations.columns(Models.example("physical/loudspeaker.hfg"));
    assertEquals(2 + 6 * 2 + 4, columns.size(), columns.toString());
    assertTrue(
        columns.containsAll(List.of("coil.current [A]", "cone.velocity [m/s]")),
        columns.toString());
  }

  @Test
  void theUnitOfATwoPortDecidesTheDomainOfABareJunction() {
    SystemModel model =
        Translations.system(
            """
        junction shaft : 1; part V : VoltageSource = 1 [V]; part m : Mass = 1 [kg];
        part motor : GY = 2 [V*s/rad]; part wheel : TF = 0.3 [m];
        bond V -> motor -> shaft -> wheel -> m;
        """);
    assertTrue(model.variables().named("shaft.speed").isPresent());
  }
}
