package org.hfg.report.files;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hfg.core.expression.Variable;
import org.hfg.core.output.Cells;
import org.hfg.core.source.Words;

/** Reads one column of a {@code results.csv} back, since a run keeps no whole column in memory. */
public final class ResultsReader {
  private ResultsReader() {}

  /** The headings of the columns. */
  public static List<String> headings(Path file) throws IOException {
    try (CsvReader<CsvRecord> csv = reader(file)) {
      return csv.stream().findFirst().map(CsvRecord::getFields).orElse(List.of());
    }
  }

  private static CsvReader<CsvRecord> reader(Path file) throws IOException {
    CsvRecordHandler wide = CsvRecordHandler.builder().maxFields(Integer.MAX_VALUE).build();
    return CsvReader.builder().build(wide, file);
  }

  /** The times of the rows. */
  public static double[] times(Path file) throws IOException {
    return column(file, "time");
  }

  /** The values of a variable in its own unit. */
  public static double[] column(Path file, Variable variable) throws IOException {
    return column(file, Cells.text(variable.label()));
  }

  private static double[] column(Path file, String heading) throws IOException {
    try (CsvReader<CsvRecord> csv = reader(file)) {
      Iterator<CsvRecord> rows = csv.iterator();
      int column = rows.hasNext() ? rows.next().getFields().indexOf(heading) : -1;
      if (column < 0) {
        throw new IOException(file + " has no column " + Words.quote(heading));
      }
      DoubleStream.Builder values = DoubleStream.builder();
      rows.forEachRemaining(row -> values.add(Double.parseDouble(row.getField(column))));
      return values.build().toArray();
    }
  }
}
