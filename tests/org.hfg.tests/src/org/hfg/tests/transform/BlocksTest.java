package org.hfg.tests.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfg.core.SystemModel;
import org.hfg.core.net.BlockInstance;
import org.hfg.core.physics.DeviceLaw;
import org.hfg.core.source.SourceText;
import org.hfg.core.study.Variation;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;
import org.hfg.tests.Models;
import org.hfg.transform.Translation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blocks expand under dotted names, and parameters take the values that are set from outside. */
class BlocksTest {
  private static final String NESTED =
      """
      param scale = 1;
      block Inner { port x, y : Electrical; param r = 1 [ohm]; param twice = 2 * r;
        part R : Resistor (x -> y) = twice * scale; }
      block Outer { port x, y : Electrical; param r = 10 [ohm]; point mid : Electrical;
        part a : Inner (x = x, y = mid) { r = r; }
        part b : Inner (x = mid, y = y); }
      system S { param base = 5 [ohm]; ground g : Electrical; point top : Electrical;
        part p : Outer (x = top, y = g) { r = base; } }
      """;

  private static Translation with(Map<String, String> overrides) {
    return Translations.translate(Path.of("model.hfg"), NESTED, overrides);
  }

  private static List<Double> resistances(Map<String, String> overrides) {
    return with(overrides).system().orElseThrow().parts().stream()
        .map(part -> ((DeviceLaw.Resistance) part.law()).resistance())
        .toList();
  }

  @Test
  void portsLeadToThePointsOutside() {
    SystemModel model = Models.of(NESTED);
    assertEquals(
        List.of("p.a.R top p.mid", "p.b.R p.mid g"),
        model.parts().stream()
            .map(
                part ->
                    part.name()
                        + " "
                        + part.branch().from().name()
                        + " "
                        + part.branch().to().name())
            .toList());
    assertEquals(
        List.of("p", "p.a", "p.b"), model.blocks().stream().map(BlockInstance::name).toList());
    assertEquals(Optional.of("p"), model.blocks().get(1).parent());
  }

  @Test
  void anInstanceIsSetInTheScopeAroundIt() {
    assertEquals(List.of(10.0, 2.0), resistances(Map.of()));
  }

  @Test
  void overridesReachTheFileTheSystemAndInstances() {
    assertEquals(List.of(30.0, 6.0), resistances(Map.of("scale", "3")));
    assertEquals(List.of(2000.0, 2.0), resistances(Map.of("base", "1 [kohm]")));
    assertEquals(List.of(10.0, 30.0), resistances(Map.of("p.b.r", "3 * base")));
    assertEquals(List.of(14.0, 2.0), resistances(Map.of("p.r", "7 [ohm]")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      bsae  | 1 [ohm]  | unknown-name    | Did you mean 'base'?
      p.b.x | 1 [ohm]  | unknown-name    | 'p.b.r'
      base  | 3        | wrong-unit      | 'base' must be in [ohm]
      base  | 2 * base | parameter-cycle | 'base'
      """)
  void aWrongOverrideGetsOneMessage(String name, String value, String code, String words) {
    Translation translation = with(Map.of(name, value));
    assertEquals(List.of(code), Translations.codes(translation.diagnostics()));
    assertTrue(
        translation.diagnostics().get(0).message().contains(words),
        translation.diagnostics().toString());
    assertTrue(translation.system().isEmpty());
  }

  @Test
  void theTextOfAVariedValueSetsThatValue() {
    String text =
        NESTED.replace(
            "part p :",
            "simulation s { duration = 1 [s]; step = 1 [s]; vary base = base / 2, 4.7 [kohm]; } part p :");
    Variation variation = Models.of(text).studies().get(0).head().variations().get(0);
    assertEquals(
        List.of("2.5 [ohm]", "4.7 [kohm]"),
        variation.choices().stream().map(Variation.Choice::text).toList());
    assertEquals(
        List.of(9400.0, 2.0),
        resistances(Map.of(variation.parameter(), variation.choices().get(1).text())));
  }

  @Test
  void threadsShareOneParsedModel() {
    ParsedModel parsed =
        ModelLoader.load(new SourceText(Path.of("model.hfg"), NESTED), SourceProvider.DISK);
    List<Double> found =
        IntStream.rangeClosed(1, 64)
            .parallel()
            .mapToObj(
                i ->
                    Translations.parameter(
                            parsed.translate(Map.of("base", i + " [ohm]")).system().orElseThrow(),
                            "p.a.twice")
                        .si())
            .toList();
    assertEquals(IntStream.rangeClosed(1, 64).mapToObj(i -> 2.0 * i).toList(), found);
  }
}
