package org.hfg.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.hfg.solver.sparse.LinearSolver;
import org.hfg.solver.sparse.NullSpace;
import org.hfg.solver.sparse.RowMatrix;
import org.junit.jupiter.api.Test;

/** The sparse factors and null spaces on seeded random matrices. */
class SparseSolverTest {
  @Test
  void solvesWhateverTheScalesOfRowsAndColumns() {
    Random random = new Random(3);
    for (int size = 1; size < 700; size += 37) {
      double[] scales = random.doubles(size, -20, 20).map(power -> Math.pow(10, power)).toArray();
      RowMatrix.Builder builder = new RowMatrix.Builder(size);
      for (int row = 0; row < size; row++) {
        double scale = Math.pow(10, random.nextDouble(-20, 20));
        for (int entry = 0; entry < 4; entry++) {
          int column = entry == 0 ? size - 1 - row : random.nextInt(size);
          builder.add(column, scale / scales[column] * (entry == 0 ? 4 : random.nextDouble(-1, 1)));
        }
        builder.endRow();
      }
      RowMatrix matrix = builder.build();
      double[] rightSide = new double[size];
      matrix.multiply(scales, rightSide);
      LinearSolver solver = new LinearSolver(matrix);
      assertTrue(solver.factor());
      double[] solution = new double[size];
      solver.solve(rightSide, solution);
      for (int i = 0; i < size; i++) {
        assertEquals(1, solution[i] / scales[i], 1e-9);
      }
    }
  }

  @Test
  void connectedGraphHasOneLoopForEachEdgeBeyondATree() {
    Random random = new Random(4);
    int nodes = 60;
    int edges = 100;
    int[] from = IntStream.range(0, edges).map(edge -> 1 + edge % (nodes - 1)).toArray();
    int[] to = Arrays.stream(from).map(random::nextInt).toArray();
    RowMatrix.Builder builder = new RowMatrix.Builder(edges);
    for (int node = 0; node < nodes; node++) {
      for (int edge = 0; edge < edges; edge++) {
        if (from[edge] == node || to[edge] == node) {
          builder.add(edge, (from[edge] == node ? 0.1 : -0.1) * (1 + edge));
        }
      }
      builder.endRow();
    }
    RowMatrix incidence = builder.build();
    List<SortedMap<Integer, Double>> loops = NullSpace.of(incidence);
    assertEquals(edges - nodes + 1, loops.size());
    for (SortedMap<Integer, Double> loop : loops) {
      double[] balances = new double[nodes];
      incidence.multiply(
          IntStream.range(0, edges).mapToDouble(edge -> loop.getOrDefault(edge, 0.0)).toArray(),
          balances);
      assertArrayEquals(new double[nodes], balances, 1e-12);
    }
  }
}
