package org.hfg.report.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hfg.core.expression.Variable;
import org.hfg.core.output.Cells;
import org.hfg.core.result.RowSink;

/** Streams the rows of a result into {@code results.csv}. */
public final class ResultsCsv implements RowSink, Closeable {
  public static final String FILE_NAME = "results.csv";

  private final CsvWriter csv;
  private final List<Variable> columns;
  private final String[] cells;

  /** Writes the heading of the given variables, which are the first ones of each row. */
  public ResultsCsv(List<Variable> columns, Writer out) {
    this.csv = writer(out);
    this.columns = columns;
    this.cells = new String[columns.size() + 1];
    cells[0] = "time";
    for (int i = 0; i < columns.size(); i++) {
      cells[i + 1] = Cells.text(columns.get(i).label());
    }
    csv.writeRecord(cells);
  }

  static CsvWriter writer(Writer out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  @Override
  public void accept(double time, double[] values) {
    cells[0] = Cells.time(time);
    for (int i = 0; i < columns.size(); i++) {
      cells[i + 1] = Cells.number(columns.get(i).shown(values[i]));
    }
    csv.writeRecord(cells);
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
