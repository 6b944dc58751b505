package org.hfg.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Place;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.report.diagram.Diagrams;
import org.hfg.report.diagram.View;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Hit;
import org.hfg.report.drawing.Shape;
import org.hfg.report.drawing.Svg;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Diagrams show every element, lead back to the source, and can be read. */
class DiagramTest {
  static Stream<String> models() {
    return Stream.of(
        Reports.CHARGER.formatted(""),
        Reports.BAKERY.formatted(""),
        Reports.ladder(3, false, ""),
        """
        block House {
            port grid : buffer;
            machine boiler { does Use; stores Power; }
            transporter wire { carries Power from grid to boiler; }
        }
        block Street {
            port grid : buffer;
            part north : House (grid = grid);
            part south : House (grid = grid);
        }
        system Town {
            operand Power;
            process Make : -> Power;
            process Use : Power -> ;
            machine plant { does Make; }
            part high : Street (grid = plant);
            transporter spare { carries Power from plant to high.north.boiler; }
            controller dispatch { controls plant, high.south.boiler; }
        }
        """);
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyPlaceAndCapabilityOfTheNetLeadsToItsSource(String text) {
    SystemModel model = Models.of(text);
    Drawing net = Diagrams.draw(model, View.NET);
    assertEquals(
        model.net().places().stream().map(Place::span).toList(), spans(net, Hit.Kind.PLACE));
    assertEquals(
        model.net().capabilities().stream().map(Capability::span).toList(),
        spans(net, Hit.Kind.CAPABILITY));
    net.hits().forEach(hit -> assertEquals(Optional.of(hit), net.hitAt(hit.box().centre())));
    assertEquals(
        spans(net, Hit.Kind.CAPABILITY),
        spans(Diagrams.draw(model, View.BLOCKS), Hit.Kind.CAPABILITY));
  }

  @ParameterizedTest
  @MethodSource("models")
  void noTextCoversAnother(String text) {
    for (View view : List.of(View.BLOCKS, View.NET)) {
      List<Shape> texts =
          Diagrams.draw(Models.of(text), view).shapes().stream()
              .filter(Shape.Text.class::isInstance)
              .toList();
      for (Shape one : texts) {
        texts.forEach(
            other ->
                assertFalse(
                    one != other && one.bounds().grown(-1).overlaps(other.bounds().grown(-1)),
                    () -> one + " covers " + other));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theSameModelGivesTheSameBytes(String text) {
    for (View view : List.of(View.BLOCKS, View.NET)) {
      assertEquals(
          Svg.of(Diagrams.draw(Models.of(text), view)),
          Svg.of(Diagrams.draw(Models.of(text), view)));
    }
  }

  @Test
  void aPartLiesInsideItsBlock() {
    Drawing blocks = Diagrams.draw(Models.of(Reports.ladder(2, false, "")), View.BLOCKS);
    assertTrue(boxOf(blocks, "s1 : Stage").contains(boxOf(blocks, "s1.R").centre()));
    assertFalse(boxOf(blocks, "s1 : Stage").overlaps(boxOf(blocks, "s2.R")));
  }

  @Test
  void anOperandNetShowsItsStatesAndTransitions() {
    Drawing nets = Diagrams.draw(Models.of(Reports.BAKERY.formatted("")), View.OPERAND_NETS);
    assertEquals(2, spans(nets, Hit.Kind.STATE).size());
    Reports.assertShows(Svg.of(nets), "dough 100", "baking on oven.Bake");
  }

  @Test
  void aLargeModelIsClosedAndThenCounted() {
    Reports.assertShows(
        Svg.of(Diagrams.draw(Models.of(Reports.ladder(45, false, "")), View.BLOCKS)),
        "s45 : Stage",
        "too large to show the inside");
    SystemModel huge = Models.of(Reports.ladder(500, false, ""));
    Reports.assertShows(Svg.of(Diagrams.draw(huge, View.BLOCKS)), "500 × Stage", "500 × Resistor");
    Reports.assertShows(
        Svg.of(Diagrams.draw(huge, View.NET)),
        "Capacitor 500 capabilities",
        "Electrical 502 places");
  }

  @Test
  void aViewThatAModelLacksIsRefusedByName() {
    SystemModel model = Models.of(Reports.BAKERY.formatted(""));
    Diagnostic refusal =
        assertThrows(ModelException.class, () -> Diagrams.draw(model, View.BOND_GRAPH))
            .diagnostics()
            .get(0);
    assertEquals("no-such-view", refusal.code());
    assertEquals(
        "'Bakery' has no physical part, so it has no bond graph to draw.", refusal.message());
  }

  private static List<Span> spans(Drawing drawing, Hit.Kind kind) {
    return drawing.hits().stream()
        .filter(hit -> hit.kind() == kind)
        .sorted(Comparator.comparingInt(Hit::index))
        .map(Hit::span)
        .toList();
  }

  private static Box boxOf(Drawing drawing, String description) {
    return drawing.hits().stream()
        .filter(hit -> hit.description().startsWith(description))
        .findFirst()
        .orElseThrow()
        .box();
  }
}
