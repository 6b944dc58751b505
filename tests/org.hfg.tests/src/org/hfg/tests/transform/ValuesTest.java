package org.hfg.tests.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hfg.core.SystemModel;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.Valuation;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units convert to SI, and expressions follow the rules of arithmetic and of dimensions. */
class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      10 [uF]          | 1e-5
      10 [\u00B5F]     | 1e-5
      10 [\u03BCF]     | 1e-5
      4.7 [k\u03A9]    | 4700
      4.7 [k\u2126]    | 4700
      20 [cm^2]        | 0.002
      2 [m\u00B3]      | 2
      1 [min]          | 60
      1 [d]            | 86400
      1 [dam]          | 10
      1 [hPa]          | 100
      2 [mL]           | 2e-6
      3 [kt]           | 3e6
      5 [mbar]         | 500
      1 [kWh]          | 3.6e6
      2 [mAh]          | 7.2
      21 [degC]        | 21
      50 [%]           | 0.5
      1 [V/(mm/s)]     | 1000
      1 [kg/h*h]       | 1
      4 [mm^-1]        | 4000
      3 [kEUR/t]       | 3
      -2 ^ 2           | -4
      2 ^ 3 ^ 2        | 512
      8 / 4 / 2        | 1
      1 / 20 [cm^2]    | 500
      max(1 [m], 2 [km], 0) | 2000
      """)
  void convertsExactly(String expression, double si) {
    assertEquals(si, Translations.quantity(expression).si());
  }

  @Test
  void anglesAreRadians() {
    assertEquals(2 * Math.PI, Translations.quantity("60 [rpm]").si(), 1e-14);
    assertEquals(0.5, Translations.quantity("sin(30 [deg])").si(), 1e-15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 [kohm] * 1 [uF]           | 0.001 s
      6 [V] / 2 [A]               | 3 ohm
      10 [kWh] / 2 [h]            | 5 kW
      100 [MW] * 50 [%]           | 50 MW
      sqrt(4 [H] / 1 [F])         | 2 ohm
      1 / 0.1 [rad/(V*s)]         | 10 V*s/rad
      5 [K] + 20 [degC]           | 25 degC
      10 [degC] * 2 [h] / 1 [h]   | 20 degC
      2 [km] / 500 [m]            | 4
      0 + 3 [mV]                  | 3 mV
      """)
  void showsResultsInReadableUnits(String expression, String shown) {
    assertEquals(shown, Translations.quantity(expression).toString());
  }

  @Test
  void parametersMayComeInAnyOrderAndHideConstants() {
    SystemModel model =
        Models.of("param g = 2 [m]; system S { param x = y * pi; param y = g; param pi = 3; }");
    assertEquals("6 m", Translations.parameter(model, "x").toString());
  }

  @Test
  void aSourceFollowsTheClock() {
    SystemModel model =
        Translations.system(
            """
        ground g : Electrical; point a : Electrical; param ramp = 2 [V/ms] * time;
        part V : VoltageSource (g -> a) = min(ramp, 3 [V]) - 1 [V] * after(2 [ms]);
        """);
    Expression value = ((DeviceLaw.AcrossSource) model.parts().get(0).law()).value().orElseThrow();
    assertEquals(2, value.evaluate(Valuation.at(0.001)), 1e-12);
    assertEquals(3, value.evaluate(Valuation.at(0.0019)), 1e-12);
    assertEquals(2, value.evaluate(Valuation.at(0.002)), 1e-12);
  }
}
