package org.hfg.tests.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hfg.core.program.Label;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.solver.SolverChoice;
import org.hfg.solver.backend.Algorithm;
import org.hfg.solver.backend.Answer;
import org.hfg.solver.backend.Backend;
import org.hfg.solver.backend.Deadline;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.SparseStore;

/**
 * Hands a program with as many equations as unknowns to ojAlgo's sparse LDL, as normal equations
 * with refinement, where its simplex would take minutes.
 */
final class SquareBackend implements Backend, Algorithm {
  private static final int ROUNDS = 4;

  @Override
  public SolverChoice choice() {
    return SolverChoice.OJALGO;
  }

  @Override
  public String title() {
    return "ojAlgo";
  }

  @Override
  public boolean isAvailable() {
    return true;
  }

  @Override
  public List<Algorithm> algorithms(Program.Kind kind) {
    return List.of(this);
  }

  @Override
  public Answer solve(Program program, Deadline deadline) {
    int size = program.rows().size();
    if (size != program.columns().size()) {
      return Answer.failed("the program is not square");
    }
    int[] rowAt = byTime(program.rows().stream().map(Row::label).toList());
    SparseMatrix matrix = program.matrix();
    SparseQDLDL factors = new SparseQDLDL();
    factors.factor(timesTranspose(matrix, rowAt).toCSC());
    double[] values = new double[size];
    for (int round = 0; round < ROUNDS; round++) {
      double[] activities = program.activities(values);
      double[] misses = new double[size];
      for (int row = 0; row < size; row++) {
        misses[rowAt[row]] = program.rows().get(row).lower() - activities[row];
      }
      double[] multipliers = factors.solve(misses);
      matrix.forEach((row, column, value) -> values[column] += value * multipliers[rowAt[row]]);
    }
    return Answer.optimal(values, new double[size]);
  }

  /** The upper triangle of A Aᵀ, with the rows of A in the given places. */
  private static SparseStore<Double> timesTranspose(SparseMatrix matrix, int[] rowAt) {
    SparseMatrix.Builder sums = new SparseMatrix.Builder(rowAt.length, rowAt.length);
    matrix.forEach(
        (row, column, value) -> {
          for (int p = matrix.start(column); p < matrix.start(column + 1); p++) {
            if (rowAt[row] <= rowAt[matrix.rowAt(p)]) {
              sums.add(rowAt[row], rowAt[matrix.rowAt(p)], value * matrix.valueAt(p));
            }
          }
        });
    SparseStore<Double> product = SparseStore.R064.make(rowAt.length, rowAt.length);
    sums.build().forEach((row, column, value) -> product.set(row, column, value));
    return product;
  }

  /** The place of each label in the order of time, which makes the matrix banded. */
  private static int[] byTime(List<Label> labels) {
    List<Integer> sorted =
        IntStream.range(0, labels.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> labels.get(i).step()))
            .toList();
    int[] places = new int[labels.size()];
    for (int place = 0; place < places.length; place++) {
      places[sorted.get(place)] = place;
    }
    return places;
  }
}
