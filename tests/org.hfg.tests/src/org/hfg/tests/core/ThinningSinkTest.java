package org.hfg.tests.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hfg.core.expression.Variable;
import org.hfg.core.result.ThinningSink;
import org.hfg.core.result.Trajectory;
import org.hfg.core.unit.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Thinned curves are short, and lose neither a peak nor an end. */
class ThinningSinkTest {
  private static final Variable COLUMN =
      new Variable("x", Variable.Kind.POTENTIAL, 0, Unit.PLAIN, 1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 99, 100, 101, 102, 151, 1000, 12_345})
  void keepsThePeaksAndBothEnds(int rows) {
    double[] values = new Random(rows).doubles(rows).toArray();
    ThinningSink sink = new ThinningSink(List.of(COLUMN), rows, 100);
    for (int row = 0; row < rows; row++) {
      sink.accept(row, new double[] {values[row]});
    }

    Trajectory kept = sink.trajectories().get(0);

    assertTrue(rows <= 100 ? kept.times().length == rows : kept.times().length <= 104);
    assertEquals(0, kept.times()[0]);
    assertEquals(rows - 1, kept.times()[kept.times().length - 1]);
    assertEquals(Arrays.stream(values).max(), Arrays.stream(kept.values()).max());
    assertEquals(Arrays.stream(values).min(), Arrays.stream(kept.values()).min());
    assertArrayEquals(
        Arrays.stream(kept.times()).sorted().distinct().map(time -> values[(int) time]).toArray(),
        kept.values());
  }
}
