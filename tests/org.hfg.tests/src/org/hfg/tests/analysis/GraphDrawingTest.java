package org.hfg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.analysis.Attempt;
import org.hfg.analysis.lineargraph.NormalTree;
import org.hfg.core.SystemModel;
import org.hfg.core.source.Diagnostic;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Style;
import org.hfg.report.graphs.BondGraphDrawing;
import org.hfg.report.graphs.LinearGraphDrawing;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;

/** The drawings of the linear graph and of the bond graph. */
class GraphDrawingTest {
  private static <T extends Shape> List<T> shapes(Drawing drawing, Class<T> type) {
    return drawing.shapes().stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static List<String> texts(Drawing drawing) {
    return shapes(drawing, Shape.Text.class).stream().map(Shape.Text::text).toList();
  }

  @Test
  void theNormalTreeIsBoldAndTheLinksAreDashed() {
    Drawing drawing = LinearGraphDrawing.of(Models.of(Circuits.MOTOR));
    List<Style> curves =
        shapes(drawing, Shape.Polyline.class).stream()
            .filter(line -> line.points().size() > 4)
            .map(Shape.Polyline::style)
            .toList();
    assertEquals(4, curves.stream().filter(style -> style.width() > 3).count());
    assertEquals(3, curves.stream().filter(Style::dashed).count());
    assertTrue(
        texts(drawing)
            .containsAll(
                List.of("motor(1)", "motor(2)", "armature", "frame", "10 mH", "transformer")),
        texts(drawing).toString());
  }

  @Test
  void derivativeCausalityIsMarkedAndExplained() {
    Drawing drawing = BondGraphDrawing.of(Models.of(Circuits.GEARS));
    assertEquals(
        List.of("I : drum"),
        shapes(drawing, Shape.Text.class).stream()
            .filter(text -> text.colour().equals(Colour.ALERT))
            .map(Shape.Text::text)
            .toList());
    assertTrue(
        texts(drawing).containsAll(List.of("Se : drive", "TF : gear", "derivative causality")),
        texts(drawing).toString());
  }

  @Test
  void noTwoCaptionsOverlapAndTheSameModelGivesTheSamePicture() {
    Stream<String> random =
        IntStream.range(0, 12)
            .mapToObj(RandomNetwork::text)
            .filter(text -> Models.diagnostics(text).stream().noneMatch(Diagnostic::isError));
    for (String text :
        Stream.concat(
                Stream.of(Circuits.MOTOR, Circuits.RAM, Circuits.BONDS, Circuits.ladder(9)), random)
            .toList()) {
      SystemModel model = Models.of(text);
      if (Attempt.of(() -> NormalTree.of(model)).value().isPresent()) {
        assertApart(LinearGraphDrawing.of(model), text);
        Drawing bonds = BondGraphDrawing.of(model);
        assertApart(bonds, text);
        assertEquals(bonds.shapes(), BondGraphDrawing.of(model).shapes());
      }
    }
  }

  @Test
  void aGraphTooLargeToReadIsRefused() {
    SystemModel model = Models.of(Circuits.ladder(130));
    assertEquals(
        "too-large-to-draw",
        Attempt.of(() -> BondGraphDrawing.of(model)).obstacle().orElseThrow().code());
  }

  private static void assertApart(Drawing drawing, String model) {
    List<Shape.Text> texts = shapes(drawing, Shape.Text.class);
    for (int i = 0; i < texts.size(); i++) {
      for (Shape.Text other : texts.subList(0, i)) {
        assertFalse(
            texts.get(i).bounds().grown(-0.5).overlaps(other.bounds()),
            texts.get(i).text() + " covers " + other.text() + " in\n" + model);
      }
    }
  }
}
