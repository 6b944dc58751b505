package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hfg.core.source.SourceText;
import org.hfg.language.ModelLoader;
import org.hfg.language.SourceProvider;
import org.hfg.language.format.ModelFormatter;
import org.hfg.language.print.ModelPrinter;
import org.hfg.language.syntax.Fragments;
import org.hfg.model.HfgFactory;
import org.hfg.model.Model;
import org.hfg.model.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A printed model is formatted, and reads back as itself. */
class PrinterTest {
  @ParameterizedTest
  @MethodSource("org.hfg.tests.language.Samples#all")
  void everySampleReadsBack(SourceText sample) {
    Model model = ModelLoader.load(sample, SourceProvider.DISK).root();
    SourceText printed = new SourceText(sample.path(), ModelPrinter.print(model));
    assertEquals(
        Samples.dump(model), Samples.dump(ModelLoader.load(printed, SourceProvider.DISK).root()));
    assertEquals(printed.text(), ModelFormatter.format(printed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(-2)^2",
        "(2^3)^4",
        "a - (b - c)",
        "-(a * b)",
        "-(-a)",
        "a / (b * c)",
        "(x) [m]",
        "2^-x",
        "1e-7 + 1.5e20 + 100000"
      })
  void bracketsStayWhereTheyMatter(String text) {
    assertEquals(text, ModelPrinter.print(Fragments.expression(text)));
  }

  @Test
  void oddNamesAndCommentsCannotEscape() {
    Parameter parameter = HfgFactory.eINSTANCE.createParameter();
    parameter.setName("it's\n a \\ name");
    parameter.setDocumentation("ends */ early");
    parameter.setValue(Fragments.expression("1"));
    Model model = HfgFactory.eINSTANCE.createModel();
    model.setHeadComment("Two\nlines");
    model.getMembers().add(parameter);
    String text = ModelPrinter.print(model);
    assertEquals(
        "// Two\n// lines\n\n/** ends * / early */\nparam 'it\\'s\\n a \\\\ name' = 1;\n", text);
    assertEquals(
        parameter.getName(), ((Parameter) Samples.load(text).root().getMembers().get(0)).getName());
  }

  @Test
  void aLongSeriesIsBrokenIntoLines() {
    Model model =
        Samples.load("system S { machine m { x = series(" + "1.25, ".repeat(200) + "1); } }")
            .root();
    String text = ModelPrinter.print(model);
    assertTrue(text.lines().allMatch(line -> line.length() <= 120), text);
    assertEquals(text, ModelFormatter.format(Samples.text(text)));
    assertEquals(Samples.dump(model), Samples.dump(Samples.load(text).root()));
  }
}
