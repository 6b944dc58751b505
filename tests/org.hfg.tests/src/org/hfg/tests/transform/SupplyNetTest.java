package org.hfg.tests.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.LinearForm;
import org.hfg.core.expression.Valuation;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Resource;
import org.hfg.core.net.Setting;
import org.hfg.core.net.Settings;
import org.hfg.core.study.Optimization;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Operands, processes and resources reach the net in net units, and come back in declared ones. */
class SupplyNetTest {
  private static final String PLANT =
      """
      unit EUR; operand Gas [t]; operand Power [kWh];
      process Drill : -> Gas; process Burn : Gas -> 5000 Power; process Use : Power -> ;
      machine plant {
        does Drill;
        does Burn { max = 36 [MW]; cost = 20 [EUR/MWh]; quadraticCost = 1 [EUR/(MW^2*h)]; ramp = 18 [MW/h];
          duration = 2 [h]; maxActive = 10 [MWh]; activeCost = 3.6 [EUR/h]; }
        does Use;
        stores Gas { initial = 500 [kg]; cost = 3.6 [EUR/(kg*h)]; }
      }
      optimization o { steps = 4; step = 1 [h]; }
      """;

  @ParameterizedTest
  @CsvSource({
    "MAX, 0.002",
    "COST, 100",
    "QUADRATIC_COST, 90000",
    "DURATION, 7200",
    "MAX_ACTIVE, 2",
    "ACTIVE_COST, 0.001",
    "RAMP_DOWN, 2.7777777777777778e-7"
  })
  void settingsAreOfTheLeadOperandsFlow(Setting setting, double net) {
    assertEquals(
        net,
        Translations.capability(Translations.system(PLANT), "plant.Burn")
            .settings()
            .constant(setting, Double.NaN),
        net * 1e-12);
  }

  @Test
  void stocksAreInTheOperandsUnit() {
    Settings store = Translations.system(PLANT).net().places().get(0).settings();
    assertEquals(0.5, store.constant(Setting.INITIAL, 0));
    assertEquals(1, store.constant(Setting.COST, 0), 1e-12);
  }

  @Test
  void columnsHaveTheUnitsThatTheModelUses() {
    SystemModel model = Translations.system(PLANT);
    assertEquals(
        List.of(
            "plant.Drill.start [t/h]",
            "plant.Drill.finish [t/h]",
            "plant.Burn.start [MW]",
            "plant.Burn.finish [MW]",
            "plant.Use.start [MW]",
            "plant.Use.finish [MW]",
            "plant.Gas.stock [t]",
            "plant.Gas.price [EUR/t]"),
        Translations.columns(model));
    assertEquals(36, model.variables().named("plant.Burn.start").orElseThrow().shown(0.002), 1e-12);
    assertEquals(10_000, model.variables().named("plant.Burn.active").orElseThrow().shown(2), 1e-9);
    assertEquals(
        "plant.Power.price [EUR/kWh]",
        model.variables().named("plant.Power.price").orElseThrow().label());
    assertEquals("EUR", ((Optimization) model.studies().get(0)).costUnit().symbol());
  }

  @Test
  void aConstraintIsInSi() {
    SystemModel model =
        Translations.system(
            PLANT + "constraint c : plant.Burn.start <= 1 [MW/t] * plant.Gas.stock + 2 [MW];");
    LinearForm form = model.constraints().get(0).form();
    Valuation start = Valuation.at(0, 0);
    assertEquals(
        5000 * 3.6e6,
        form.coefficient(model.variables().named("plant.Burn.start").orElseThrow()).evaluate(start),
        1e-3);
    assertEquals(
        -1e6,
        form.coefficient(model.variables().named("plant.Gas.stock").orElseThrow()).evaluate(start),
        1e-6);
    assertEquals(-2e6, form.constant().evaluate(start));
  }

  @Test
  void aPlainOperandCountsFiringsWhateverItsWeight() {
    SystemModel model =
        Translations.system(
            "operand Pot; process Fire : -> 7 Pot; machine kiln { does Fire { max = 2; } stores Pot; }");
    assertEquals(
        2, Translations.capability(model, "kiln.Fire").settings().constant(Setting.MAX, 0));
  }

  @Test
  void plainTimeLeavesRatesInTheOperandsUnit() {
    SystemModel model =
        Translations.system(
            """
        operand Water [L]; process Draw : -> 4 Water;
        machine well { does Draw { max = 2 [m^3]; } stores Water; }
        optimization o { steps = 2; step = 0.5; }
        """);
    assertEquals(
        500, Translations.capability(model, "well.Draw").settings().constant(Setting.MAX, 0), 1e-9);
    assertEquals("well.Draw.start [m^3]", Translations.columns(model).get(0));
  }

  @Test
  void routesAndLabelsTellCapabilitiesApart() {
    SystemModel model =
        Translations.system(
            """
        operand A; process Lift : A -> A; buffer a; buffer b { x = 4.5; y = 52 [deg]; }
        transporter t { carries A from a to b; carries A from b to a; carries fast : A from a to b; does Lift from a to b; }
        """);
    assertEquals(
        List.of("t.A.a.b", "t.A.b.a", "t.fast", "t.Lift"),
        model.net().capabilities().stream().map(Capability::name).toList());
    assertEquals(52, model.net().buffers().get(1).position().orElseThrow().y(), 1e-12);
  }

  @Test
  void blocksOfResourcesShareOperandsButNotTheirNets() {
    SystemModel model =
        Models.of(
            """
        block House { port grid : buffer; param share = 0.5;
          process Heat : Power -> (share) Warmth;
          machine pump { does Heat; stores Warmth; }
          transporter wire { carries Power from grid to pump; }
          net Shift { state done; transition work : -> done on 2 Heat, wire.Power; }
          constraint cap : grid.Power.stock >= pump.Warmth.stock;
        }
        system S { operand Power, Warmth; buffer hub { stores Power { initial = 9; } }
          part h1 : House (grid = hub); part h2 : House (grid = hub) { share = 3; }
          controller town { controls h1, h2.pump; peers market; } controller market;
        }
        """);
    assertEquals(2, model.net().operands().size());
    assertEquals(
        "hub.Power", Translations.capability(model, "h2.wire.Power").pulls().get(0).place().name());
    assertEquals(3, Translations.capability(model, "h2.pump.Heat").injects().get(0).weight());
    assertEquals(
        List.of("h2.pump.Heat 2.0", "h2.wire.Power 1.0"),
        model.operandNets().get(1).transitions().get(0).links().orElseThrow().stream()
            .map(link -> link.capability().name() + " " + link.weight())
            .toList());
    assertEquals(
        List.of("hub.Power.stock", "h2.pump.Warmth.stock"),
        model.constraints().get(1).form().coefficients().keySet().stream()
            .map(Variable::name)
            .toList());
    assertEquals(
        List.of("h1.pump", "h1.wire", "h2.pump"),
        model.controllers().get(0).controlled().stream().map(Resource::name).toList());
  }

  @ParameterizedTest
  @CsvSource({"12, Steel.raw.stock, 12", "500 [kg], Steel.raw.stock [t], 0.5"})
  void statesCountTokensOrAmounts(String initial, String label, double net) {
    SystemModel model =
        Translations.system("operand Steel [t] { state raw { initial = " + initial + "; } }");
    assertEquals(label, model.variables().named("Steel.raw.stock").orElseThrow().label());
    assertEquals(
        net, model.operandNets().get(0).states().get(0).settings().constant(Setting.INITIAL, 0));
  }
}
