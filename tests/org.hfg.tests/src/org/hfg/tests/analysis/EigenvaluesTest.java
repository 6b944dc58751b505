package org.hfg.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.IntStream;
import org.hfg.core.tensor.Eigenvalues;
import org.junit.jupiter.api.Test;

/** Matrices on which a plain QR iteration stalls. */
class EigenvaluesTest {
  @Test
  void aCyclicShiftHasTheRootsOfUnity() {
    Eigenvalues values =
        new Eigenvalues(new double[][] {{0, 0, 0, 1}, {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}});
    assertArrayEquals(
        new double[] {-1, 0, 0, 1},
        IntStream.range(0, 4).mapToDouble(values::real).sorted().toArray(),
        1e-14);
    assertArrayEquals(
        new double[] {-1, 0, 0, 1},
        IntStream.range(0, 4).mapToDouble(values::imaginary).sorted().toArray(),
        1e-14);
  }

  @Test
  void aMatrixOfZerosHasZeros() {
    assertArrayEquals(
        new double[3],
        IntStream.range(0, 3).mapToDouble(new Eigenvalues(new double[3][3])::real).toArray());
  }
}
