package org.hfg.transform.csv;

import org.hfg.core.source.Words;

/** One column of numbers in a CSV file. */
public final class Column {
  private final Table table;
  private final int index;

  Column(Table table, String name) throws CsvException {
    this.table = table;
    this.index = table.find(name).orElseThrow();
  }

  /** How a message begins to speak of it. */
  public String subject() {
    return "The column "
        + Words.quote(table.heading(index).name())
        + " of "
        + Words.quote(table.name());
  }

  /** What its heading holds in brackets, which may be nothing. */
  public String unit() {
    return table.heading(index).unit();
  }

  public double[] numbers() throws CsvException {
    return table.numbers(index);
  }

  /** The time of each number, in seconds and rising. */
  public double[] times() throws CsvException {
    return table.times();
  }
}
