package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.language.ModelLoader;
import org.hfg.language.ParsedModel;
import org.hfg.language.SourceProvider;
import org.hfg.language.StandardLibrary;
import org.hfg.language.parser.antlr.internal.InternalHfgParser;
import org.hfg.language.print.ModelPrinter;
import org.hfg.language.syntax.Fragments;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Call;
import org.hfg.model.Domain;
import org.hfg.model.Expression;
import org.hfg.model.HfgPackage;
import org.hfg.model.Model;
import org.hfg.model.Negation;
import org.hfg.model.NumberSeries;
import org.hfg.model.Operand;
import org.hfg.model.Operation;
import org.hfg.model.Parameter;
import org.hfg.model.UnitExpression;
import org.hfg.model.query.Declarations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the parser makes of names, values and comments. */
class SyntaxTest {
  private static String shape(Expression expression) {
    if (expression instanceof Operation operation) {
      return operation.getOperators()
          + operation.getOperands().stream()
              .map(SyntaxTest::shape)
              .collect(Collectors.joining(" ", "(", ")"));
    } else if (expression instanceof Negation negation) {
      return "neg(" + shape(negation.getOperand()) + ")";
    } else if (expression instanceof UnitExpression quantity) {
      return quantity.getUnit() + "(" + shape(quantity.getValue()) + ")";
    }
    return ModelPrinter.print(expression);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 / 20 [cm^2]     | [/](1 cm^2(20))",
        "-2^2              | neg([^](2 2))",
        "x^-1              | [^](x neg(1))",
        "2^3^2             | [^](2 [^](3 2))",
        "a - b + c * d     | [-, +](a b [*](c d))",
        "(a + b) [V/(m/s)] | V/(m/s)([+](a b))",
        "\u22121e\u22123\u00A0[m^\u22121] | neg(m^-1(0.001))",
        "+.5 * 2.          | [*](0.5 2)"
      })
  void operatorsAndUnitsBindAsTheyShould(String text, String shape) {
    assertEquals(shape, shape(Fragments.expression(text)));
  }

  @Test
  void aSeriesOfPlainNumbersIsOneElement() {
    assertArrayEquals(
        new double[] {1, -2.5, 300},
        ((NumberSeries) Fragments.expression("series(1,\n \u22122.5 , 3e2)")).getValues());
    assertEquals(2, ((Call) Fragments.expression("series(1, 2 [m])")).getArguments().size());
  }

  @Test
  void everyKeywordIsAlsoAName() {
    List<String> keywords =
        Stream.of(InternalHfgParser.tokenNames).filter(name -> name.matches("'\\w+'")).toList();
    assertTrue(keywords.size() > 40);
    for (String keyword : keywords) {
      String text =
          """
          block @ { port @ : Electrical; param @ = 1; }
          system @ {
              point @ : Electrical;
              part first : @ (@ = @) { @ = @ + 1; }
              operand @ { state @; transition @ : @ -> @ on @; }
              process @ : @ -> 2 @;
              machine m { does @ : @ from @ to @; stores @; @ = 1; }
              simulation @ { record @.@; vary @ = @; require @ : @(@) <= @; }
          }
          """
              .replace("@", Literals.name(keyword));
      assertEquals(List.of(), Samples.load(text).diagnostics(), keyword);
    }
  }

  @Test
  void namesAreOneHoweverTheyAreSpelt() {
    assertEquals(
        List.of(),
        Samples.load("operand cafe\u0301, पानी, 𠮷; process p : 'caf\u00E9' + पानी -> '𠮷';")
            .diagnostics());
  }

  @Test
  void documentationBelongsToWhatFollows() {
    Model model =
        Samples.load(
                "/** Both.\n *\n *   indented\n */ // aside\noperand A, /** Own. */ B; /**/ unit X;")
            .root();
    assertEquals(
        List.of("Both.\n\n  indented", "Own."),
        Declarations.of(model, Operand.class).stream().map(Operand::getDocumentation).toList());
    assertNull(model.getMembers().get(1).getDocumentation());
  }

  @Test
  void elementsAndFeaturesKnowTheirText() {
    ParsedModel model = Samples.load("/** Doc. */ param 'a b' = (1 + x.y) [m]; // end");
    Parameter parameter = (Parameter) model.root().getMembers().get(0);
    Operation sum = (Operation) ((UnitExpression) parameter.getValue()).getValue();
    assertEquals("param 'a b' = (1 + x.y) [m];", model.span(parameter).text());
    assertEquals("'a b'", model.nameSpan(parameter).text());
    assertEquals(
        "(1 + x.y) [m]", model.span(parameter, HfgPackage.Literals.PARAMETER__VALUE).text());
    assertEquals(
        "y",
        model
            .span(sum.getOperands().get(1), HfgPackage.Literals.NAME_REFERENCE__SEGMENTS, 1)
            .text());
  }

  @Test
  void theStandardLibraryIsSound() {
    ParsedModel library = ModelLoader.load(StandardLibrary.file().source(), SourceProvider.DISK);
    assertEquals(List.of(), library.translate(Map.of()).diagnostics());
    assertEquals(5, Declarations.of(library.root(), Domain.class).size());
    assertTrue(
        library.root().getMembers().stream().allMatch(member -> member.getDocumentation() != null));
  }
}
