package org.hfg.exchange.mps;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hfg.core.output.Cells;
import org.hfg.core.program.Bounded;
import org.hfg.core.program.Column;
import org.hfg.core.program.Program;
import org.hfg.core.program.Row;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.exchange.Export;
import org.hfg.exchange.Identifiers;

/** A program in free-format MPS, with a {@code QUADOBJ} section where it has quadratic costs. */
public final class MpsExport {
  private static final String OBJECTIVE = "cost";
  private static final String NOT_IN_NAMES = "[^\\w.\\[\\]-]";

  private final Program program;
  private final Writer out;
  private final List<String> rowNames;
  private final List<String> columnNames;

  private MpsExport(Program program, Writer out) {
    this.program = program;
    this.out = out;
    this.rowNames = names(program.rows());
    this.columnNames = names(program.columns());
  }

  public static Export of(String name, Program program) {
    return Export.ofFile(out -> new MpsExport(program, out).write(name), List.of());
  }

  private static List<String> names(List<? extends Bounded> elements) {
    Identifiers identifiers = new Identifiers(NOT_IN_NAMES, OBJECTIVE);
    return elements.stream().map(element -> identifiers.fresh(element.label().toString())).toList();
  }

  private void write(String name) throws IOException {
    out.write(
        "NAME " + new Identifiers(NOT_IN_NAMES).fresh(name) + "\nROWS\n N " + OBJECTIVE + "\n");
    for (int i = 0; i < rowNames.size(); i++) {
      out.write(" " + sense(program.rows().get(i)) + " " + rowNames.get(i) + "\n");
    }
    out.write("COLUMNS\n");
    for (int j = 0; j < columnNames.size(); j++) {
      column(j);
    }
    sides();
    out.write("BOUNDS\n");
    for (int j = 0; j < columnNames.size(); j++) {
      bounds(program.columns().get(j), columnNames.get(j));
    }
    squares();
    out.write("ENDATA\n");
  }

  private static char sense(Row row) {
    if (row.isFixed()) {
      return 'E';
    }
    return Double.isFinite(row.lower()) ? 'G' : Double.isFinite(row.upper()) ? 'L' : 'N';
  }

  private void column(int j) throws IOException {
    Column column = program.columns().get(j);
    SparseMatrix matrix = program.matrix();
    if (column.integer()) {
      out.write(" M" + j + " 'MARKER' 'INTORG'\n");
    }
    // A column exists only by its entries, so an empty one states a cost of zero.
    if (column.cost() != 0 || matrix.start(j) == matrix.start(j + 1)) {
      entry(columnNames.get(j), OBJECTIVE, column.cost());
    }
    for (int at = matrix.start(j); at < matrix.start(j + 1); at++) {
      entry(columnNames.get(j), rowNames.get(matrix.rowAt(at)), matrix.valueAt(at));
    }
    if (column.integer()) {
      out.write(" M" + j + " 'MARKER' 'INTEND'\n");
    }
  }

  private void sides() throws IOException {
    out.write("RHS\n");
    if (program.offset() != 0) {
      entry("RHS", OBJECTIVE, -program.offset());
    }
    for (int i = 0; i < rowNames.size(); i++) {
      Row row = program.rows().get(i);
      double side = Double.isFinite(row.lower()) ? row.lower() : row.upper();
      if (side != 0 && Double.isFinite(side)) {
        entry("RHS", rowNames.get(i), side);
      }
    }
    out.write("RANGES\n");
    for (int i = 0; i < rowNames.size(); i++) {
      double range = program.rows().get(i).upper() - program.rows().get(i).lower();
      if (range != 0 && Double.isFinite(range)) {
        entry("RANGE", rowNames.get(i), range);
      }
    }
  }

  /** Readers differ on the default bounds of an integer column, so its own are always stated. */
  private void bounds(Column column, String name) throws IOException {
    if (column.isFixed()) {
      entry("FX BOUND", name, column.lower());
      return;
    }
    if (Double.isInfinite(column.lower())) {
      out.write((Double.isInfinite(column.upper()) ? " FR BOUND " : " MI BOUND ") + name + "\n");
    } else if (column.lower() != 0) {
      entry("LO BOUND", name, column.lower());
    }
    if (Double.isFinite(column.upper())) {
      entry("UP BOUND", name, column.upper());
    } else if (column.integer() && Double.isFinite(column.lower())) {
      out.write(" PL BOUND " + name + "\n");
    }
  }

  /** The section holds the Hessian, of which the objective takes one half. */
  private void squares() throws IOException {
    if (program.columns().stream().anyMatch(column -> column.quadraticCost() != 0)) {
      out.write("QUADOBJ\n");
    }
    for (int j = 0; j < columnNames.size(); j++) {
      if (program.columns().get(j).quadraticCost() != 0) {
        entry(columnNames.get(j), columnNames.get(j), 2 * program.columns().get(j).quadraticCost());
      }
    }
  }

  private void entry(String first, String second, double value) throws IOException {
    out.write(" " + first + " " + second + " " + Cells.number(value) + "\n");
  }
}
