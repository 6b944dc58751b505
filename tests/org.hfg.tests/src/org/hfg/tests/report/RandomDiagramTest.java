package org.hfg.tests.report;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.SystemModel;
import org.hfg.report.diagram.Diagrams;
import org.hfg.report.diagram.View;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Hit;
import org.hfg.tests.Models;
import org.junit.jupiter.api.Test;

/**
 * Any nesting of blocks can be drawn, with ports that are unused, shared, grounded or passed
 * straight through.
 */
class RandomDiagramTest {
  private static final int MODELS = 15;

  @Test
  void everyCapabilityShowsInsideTheDrawing() {
    for (int seed = 0; seed < MODELS; seed++) {
      String text = model(new Random(seed));
      SystemModel model = Models.of(text);
      for (View view : List.of(View.BLOCKS, View.NET)) {
        Drawing drawing = assertDoesNotThrow(() -> Diagrams.draw(model, view), text);
        Box page = new Box(0, 0, drawing.width(), drawing.height());
        drawing.shapes().forEach(shape -> assertTrue(page.contains(shape.bounds().centre()), text));
        assertEquals(
            model.net().capabilities().size(),
            drawing.hits().stream().filter(hit -> hit.kind() == Hit.Kind.CAPABILITY).count(),
            text);
      }
    }
  }

  private static String model(Random random) {
    String ports = "port a, b, c : Electrical; port x, y, z : buffer;\n";
    return "operand W; process Make : -> W; process Use : W -> ;\n"
        + "block Inner { "
        + ports
        + body(random, "")
        + "}\n"
        + "block Outer { "
        + ports
        + body(random, "Inner")
        + "}\n"
        + "system S { ground a : Electrical; point b, c : Electrical; buffer x; buffer y; machine z { does Make; does Use; }\n"
        + "part Rb : Resistor (b -> a) = 1 [ohm]; part Rc : Resistor (a -> c) = 1 [ohm];\n"
        + body(random, "Outer")
        + "controller boss { controls z; } }";
  }

  private static String body(Random random, String inner) {
    StringBuilder text = new StringBuilder();
    List<String> points = new ArrayList<>(List.of("a", "b", "c"));
    List<String> buffers = new ArrayList<>(List.of("x", "y", "z"));
    if (random.nextBoolean()) {
      text.append(
          "point p : Electrical; part Rp : Resistor (p -> a) = 1 [ohm]; machine m { does Use; }\n");
      points.add("p");
      buffers.add("m");
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      Collections.shuffle(points, random);
      text.append(
          "part R"
              + i
              + " : Resistor ("
              + points.get(0)
              + " -> "
              + points.get(1)
              + ") = 1 [ohm];\n");
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      text.append(
          "transporter t"
              + i
              + " { carries W from "
              + pick(random, buffers)
              + " to "
              + pick(random, buffers)
              + "; }\n");
    }
    for (int i = inner.isEmpty() ? 0 : 1 + random.nextInt(2); i > 0; i--) {
      Collections.shuffle(points, random);
      String bindings =
          Stream.of("x", "y", "z")
              .map(port -> ", " + port + " = " + pick(random, buffers))
              .collect(Collectors.joining());
      text.append(
          "part i"
              + i
              + " : "
              + inner
              + " (a = "
              + points.get(0)
              + ", b = "
              + points.get(1)
              + ", c = "
              + points.get(2)
              + bindings
              + ");\n");
    }
    return text.toString();
  }

  private static String pick(Random random, List<String> names) {
    return names.get(random.nextInt(names.size()));
  }
}
