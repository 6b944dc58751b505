package org.hfg.tests.design;

import static org.hfg.tests.design.Samples.CIRCUIT;
import static org.hfg.tests.design.Samples.SUPPLY;
import static org.hfg.tests.design.Samples.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.document.Written;
import org.hfg.design.layout.Placement;
import org.hfg.design.services.ContentServices;
import org.hfg.design.view.Colours;
import org.hfg.model.Capability;
import org.hfg.model.Connection;
import org.hfg.model.NamedElement;
import org.hfg.model.Part;
import org.hfg.model.Resource;
import org.hfg.report.drawing.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What diagrams show: their contents, labels, colours, problems and the places of new boxes. */
class AppearanceTest {
  private final ContentServices contents = new ContentServices();

  @TempDir Path folder;

  @Test
  void labelsSpellValuesAsTheTextDoes() {
    Desk desk = Desk.of(folder, CIRCUIT);
    assertEquals("«block»\nStage", desk.styles.title(desk.find("Stage")));
    assertEquals("Vs : VoltageSource", desk.styles.title(desk.find("Vs")));
    assertEquals("gain * 1.50 [V]", desk.styles.detail(desk.find("Vs")));
    assertEquals("r = 1e3 [ohm]", desk.styles.row(desk.find("r")));
    assertEquals("output : Electrical", desk.styles.row(desk.find("output")));
    assertEquals(
        List.of(
            "duration = 3 [ms]",
            "step = 1 [ms]",
            "record load.voltage",
            "record RL.current",
            "record first.C.voltage",
            "require calm : max(RL.current) <= 1 [A]",
            "vary gain = 1, 2"),
        contents.rows(desk.find("settle")).stream().map(desk.styles::row).toList());
  }

  @Test
  void resourcesAndNetsShowTheirSettings() {
    Desk desk = Desk.of(folder, SUPPLY);
    Capability flow = desk.find(Resource.class, "truck").getCapabilities().get(0);
    assertEquals("«machine»\nwell", desk.styles.title(desk.find("well")));
    assertEquals("truck: Water", desk.styles.title(flow));
    assertEquals("carries Water from well to plant\n    max = 9", desk.styles.row(flow));
    assertEquals(
        List.of("empty\ninitial = 5", "full", "filling\non Fill, truck.Water"),
        contents.netNodes(desk.find("Bottle")).stream().map(desk.styles::title).toList());
  }

  @Test
  void flowsHaveTheColourOfTheirOperand() {
    Desk desk = Desk.of(folder, SUPPLY);
    int water = colour(desk.find("Water"));
    assertEquals(water, colour(desk.find(Resource.class, "truck").getCapabilities().get(0)));
    assertEquals(water, colour(desk.find(Resource.class, "well").getCapabilities().get(0)));
    assertNotEquals(water, colour(desk.find(Resource.class, "cable").getCapabilities().get(0)));
  }

  @Test
  void wiresHaveTheColourOfTheirDomain() {
    Desk desk =
        Desk.of(
            folder,
            "system S { point a, b : Electrical; point c, d : Rotational; part T : Transformer (a -> b, c -> d) = 1; }");
    List<Connection> wires = desk.all(Connection.class);
    assertEquals(
        List.of(colour(desk.find("a")), colour(desk.find("c"))),
        wires.stream().map(AppearanceTest::colour).toList());
    assertNotEquals(colour(desk.find("a")), colour(desk.find("c")));
    assertTrue(contents.startsAt(wires.get(1), Nodes.pin(desk.find(Part.class, "T"), 3)));
    assertFalse(contents.startsAt(wires.get(0), Nodes.pin(desk.find(Part.class, "T"), 3)));
  }

  @Test
  void anErrorMarksItsElementAndTheHeadingUntilItIsMended() {
    Desk desk = Desk.of(folder, with(CIRCUIT, "10 [kohm]", "10 [V]"));
    assertEquals(
        List.of("Filter", "RL"),
        desk.all(NamedElement.class).stream()
            .filter(desk.styles::hasError)
            .map(NamedElement::getName)
            .toList());
    assertEquals(desk.problems().get(0), desk.styles.hint(desk.find("RL")));
    desk.label("RL", "10 kohm");
    assertFalse(desk.styles.hasError(desk.system()));
    assertEquals("The only stage.", desk.styles.hint(desk.find("first")));
  }

  @Test
  void aPartWithUnknownNamesIsShownAndCanBeRewired() {
    Desk desk = Desk.of(folder, with(CIRCUIT, "(load -> gnd)", "(lode -> gnd)"));
    assertTrue(desk.styles.hasError(desk.find("RL")));
    desk.wire("RL", 0, "load");
    assertEquals(CIRCUIT, desk.saved());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5})
  void newBoxesOverlapNothingAndOldOnesStay(int old) {
    Random random = new Random(old);
    Placement<Integer> placement = new Placement<>();
    for (int i = 0; i < 30; i++) {
      if (i < old) {
        placement.keep(i, new Box(200 * i, 0, 120, 50));
      } else {
        placement.add(i, 20 + random.nextInt(150), 20 + random.nextInt(80));
      }
      if (i % 4 != 0) {
        placement.link(random.nextInt(i), i, 0);
      }
    }
    Map<Integer, Box> boxes = placement.solve();
    assertEquals(30, boxes.size());
    IntStream.range(0, old).forEach(i -> assertEquals(new Box(200 * i, 0, 120, 50), boxes.get(i)));
    boxes.forEach(
        (key, box) ->
            assertEquals(1, boxes.values().stream().filter(box::overlaps).count(), key::toString));
  }

  private static int colour(EObject element) {
    return Colours.of(Written.of(element).orElseThrow());
  }
}
