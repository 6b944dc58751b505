package org.hfg.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hfg.core.net.Capability;
import org.hfg.core.net.Place;
import org.hfg.ui.shell.Perspective;
import org.hfg.ui.tensor.MatrixSheet;
import org.hfg.ui.tensor.Slice;
import org.hfg.ui.tests.Bench;
import org.hfg.ui.tests.Widgets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Tensor view shows each tensor by operand, and leads back to the text. */
class TensorViewTest {
  @RegisterExtension final Bench bench = new Bench();

  private MatrixSheet sheet;
  private Widgets view;

  @BeforeEach
  void showTheMotor() throws Exception {
    bench.openExample("physical/motor.hfg");
    bench.show(Perspective.TENSOR);
    sheet = Widgets.ofWindow().first(MatrixSheet.class);
    view = new Widgets(sheet.getParent());
  }

  @ParameterizedTest
  @CsvSource({"M = M⁺ − M⁻, 1, -1", "M⁺ (injected), 1, 0", "M⁻ (pulled), 0, 1"})
  void anOperandHasItsOwnPlacesAndCapabilities(String tensor, double frame, double shaft) {
    view.choose(tensor);
    view.choose("Rotational");
    Slice slice = sheet.slice();
    assertEquals(List.of("frame", "shaft"), slice.rows().stream().map(Place::name).toList());
    assertEquals(
        List.of("motor", "B", "J"), slice.columns().stream().map(Capability::name).toList());
    assertEquals(List.of(frame, shaft), List.of(slice.get(0, 1), slice.get(1, 1)));
  }

  @Test
  void aCellRevealsItsCapabilityAndARowItsPlace() {
    Widgets.click(sheet, sheet.centreOf(1, 2));
    assertTrue(bench.selectedLine().startsWith("part L"), bench.selectedLine());
    Widgets.click(sheet, sheet.centreOf(0, -1));
    assertEquals("ground gnd : Electrical;", bench.selectedLine());
  }
}
