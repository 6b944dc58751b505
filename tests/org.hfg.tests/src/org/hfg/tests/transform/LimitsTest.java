package org.hfg.tests.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.core.SystemModel;
import org.hfg.core.expression.Valuation;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.source.Limits;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;

/** Large inputs are translated without deep recursion, or refused before they are expanded. */
class LimitsTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private static List<String> codes(String text) {
    return Translations.codes(Models.diagnostics(text));
  }

  @Test
  void aLongChainOfParametersHasItsValue() {
    SystemModel model =
        Translations.system(
            lines(10_000, i -> "param p" + i + " = p" + (i + 1) + " + 1;") + "param p10000 = 0;");
    assertEquals(10_000, Translations.parameter(model, "p0").si());
  }

  @Test
  void aLongSumOfTimesStaysShallow() {
    SystemModel model =
        Translations.system(
            "ground g : Electrical; point a : Electrical; part V : VoltageSource (g -> a) = 1 [V/s] * (time"
                + " + time + time - time".repeat(4000)
                + ");");
    assertEquals(
        4001,
        ((DeviceLaw.AcrossSource) model.parts().get(0).law())
            .value()
            .orElseThrow()
            .evaluate(Valuation.at(1)));
  }

  @Test
  void anExpressionThatGrowsThroughParametersIsRefused() {
    assertEquals(
        List.of("expression-too-large"),
        codes(
            lines(60, i -> "param p" + i + " = p" + (i + 1) + " + p" + (i + 1) + ";")
                + "param p60 = time;"));
    assertEquals(
        List.of("expression-too-large"),
        codes(
            lines(1500, i -> "param p" + i + " = abs(p" + (i + 1) + ");") + "param p1500 = time;"));
  }

  @Test
  void blocksThatMultiplyAreRefusedUnexpanded() {
    String blocks =
        lines(
                100,
                i -> "block B" + i + " { part a : B" + (i + 1) + "; part b : B" + (i + 1) + "; }")
            + "block B100 { }";
    assertEquals(List.of("too-many-elements"), codes(blocks + "system S { part top : B0; }"));
  }

  @Test
  void blocksNestUpToTheLimitInEitherOrder() {
    IntFunction<String> downwards =
        depth ->
            lines(depth - 1, i -> "block B" + i + " { part a : B" + (i + 1) + "; }")
                + "block B"
                + (depth - 1)
                + " { }";
    String system = "system S { part top : B0; }";
    assertEquals(List.of(), codes(system + downwards.apply(Limits.NESTING)));
    assertEquals(List.of("too-deep"), codes(system + downwards.apply(Limits.NESTING + 1)));
    assertEquals(
        List.of("too-deep"),
        codes(
            "block B0 { }" + lines(3000, i -> "block B" + (i + 1) + " { part a : B" + i + "; }")));
  }

  @Test
  void studiesPastTheirLimitsAreRefused() {
    String values = " = " + lines(101, i -> i + ",").replaceFirst(",$", ";");
    String supply =
        "system S { operand A; process Make : -> A; param a = 1; param b = 1;"
            + lines(11, i -> "machine m" + i + " { does Make; stores A; }");
    assertEquals(
        List.of("too-many-cases"),
        codes(
            supply
                + "optimization o { steps = 1; step = 1; vary a"
                + values
                + " vary b"
                + values
                + " } }"));
    assertEquals(
        List.of("too-many-variables"),
        codes(supply + "optimization o { steps = 1e6; step = 1; } }"));
  }
}
