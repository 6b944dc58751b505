package org.hfg.tests.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.hfg.core.tensor.SparseMatrix;
import org.junit.jupiter.api.Test;

/** The sparse matrix against a dense one. */
class SparseMatrixTest {
  @Test
  void addsUpEntriesInAnyOrderAndStoresNoZero() {
    Random random = new Random(1);
    double[][] dense = new double[7][9];
    SparseMatrix.Builder builder = new SparseMatrix.Builder(7, 9);
    for (int i = 0; i < 80; i++) {
      int row = random.nextInt(7);
      int column = random.nextInt(9);
      int value = random.nextInt(3) - 1;
      dense[row][column] += value;
      builder.add(row, column, value);
    }

    SparseMatrix matrix = builder.build();
    SparseMatrix transposed = matrix.transpose();

    for (int row = 0; row < 7; row++) {
      for (int column = 0; column < 9; column++) {
        assertEquals(dense[row][column], matrix.get(row, column));
        assertEquals(dense[row][column], transposed.get(column, row));
      }
    }
    assertEquals(
        Stream.of(dense).flatMapToDouble(Arrays::stream).filter(value -> value != 0).count(),
        matrix.nonZeros());
  }
}
