package org.hfg.transform.csv;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;

/** The header of a CSV file and the rows below it. */
final class Table {
  private static final int LONGEST_QUOTE = 40;

  private final String name;
  private final SourceText source;
  private final char separator;
  private final Row header;
  private final List<Row> rows;
  private double[] times;

  Table(String name, SourceText source, char separator, Row header, List<Row> rows)
      throws CsvException {
    this.name = name;
    this.source = source;
    this.separator = separator;
    this.header = header;
    this.rows = rows;
    if (rows.isEmpty()) {
      throw new CsvException("empty-column", Words.quote(name) + " has no rows below its header.");
    }
    int width = separator == ',' ? header.width() : header.cells().size();
    for (Row row : rows) {
      if (row.width() > width) {
        throw wrongRow(
            "malformed-csv",
            row,
            "has "
                + Words.count(row.width(), "cell")
                + ", but the header has "
                + width
                + "."
                + (separator == ','
                    ? " If its numbers have decimal commas, save the file with semicolons between the cells."
                    : ""));
      }
    }
  }

  String name() {
    return name;
  }

  List<Row> rows() {
    return rows;
  }

  Heading heading(int column) {
    return Heading.of(header.cell(column));
  }

  /** The column of a name, if there is one; several are a mistake. */
  Optional<Integer> find(String wanted) throws CsvException {
    List<Integer> found = Heading.find(header, wanted);
    if (found.size() > 1) {
      throw wrongRow(
          "ambiguous-column",
          header,
          "has "
              + found.size()
              + " columns that could be "
              + Words.quote(wanted)
              + ". Give each a name of its own.");
    }
    return found.stream().findFirst();
  }

  /** The time of each row, in seconds. */
  double[] times() throws CsvException {
    if (times == null) {
      times = TimeColumn.read(this);
    }
    return times;
  }

  double[] numbers(int column) throws CsvException {
    DecimalMark mark = markOf(column);
    double[] numbers = new double[rows.size()];
    for (int i = 0; i < numbers.length; i++) {
      String cell = rows.get(i).cell(column);
      numbers[i] = mark.reads(cell) ? mark.parse(cell) : Double.NaN;
      if (!Double.isFinite(numbers[i])) {
        throw wrongCell(
            "not-a-number",
            rows.get(i),
            column,
            DecimalMark.isNumber(cell) && !mark.reads(cell)
                ? "whose decimal mark is not that of the other rows."
                : "where a number is needed.");
      }
    }
    return numbers;
  }

  /** The mark that the column shows, or else the one that the rest of the table shows. */
  private DecimalMark markOf(int column) throws CsvException {
    Optional<DecimalMark> own = shownBy(rows.stream().map(row -> row.cell(column)));
    if (own.isPresent()) {
      return own.get();
    }
    Optional<Row> doubtful =
        rows.stream()
            .filter(
                row ->
                    row.cell(column).matches(".*[.,].*") && DecimalMark.isNumber(row.cell(column)))
            .findFirst();
    if (doubtful.isEmpty()) {
      return DecimalMark.POINT;
    }
    boolean hasPoint = doubtful.get().cell(column).contains(".");
    Optional<DecimalMark> others =
        shownBy(rows.stream().flatMap(row -> IntStream.range(0, row.width()).mapToObj(row::cell)));
    if (others.isEmpty() && (!hasPoint || separator == ';' && header.width() > 1)) {
      throw wrongCell(
          "ambiguous-number",
          doubtful.get(),
          column,
          "whose mark could be a decimal mark or could group thousands. Save the file without grouping, or with another number of decimals.");
    }
    return others.orElse(DecimalMark.POINT);
  }

  private static Optional<DecimalMark> shownBy(Stream<String> cells) {
    return cells
        .filter(cell -> DecimalMark.POINT.isShownBy(cell) || DecimalMark.COMMA.isShownBy(cell))
        .findFirst()
        .map(cell -> DecimalMark.POINT.isShownBy(cell) ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  CsvException wrongCell(String code, Row row, int column, String clause) {
    String cell = row.cell(column);
    return wrongRow(
        code,
        row,
        "has "
            + (cell.isEmpty() ? "an empty cell" : Words.quote(shortened(cell)))
            + " in the column "
            + Words.quote(shortened(heading(column).name()))
            + ", "
            + clause);
  }

  private CsvException wrongRow(String code, Row row, String predicate) {
    Span span = source.span(source.startOf(row.line()), source.line(row.line()).length());
    return new CsvException(
        code, "Row " + row.line() + " of " + Words.quote(name) + " " + predicate, span);
  }

  /** A cell as a message can quote it. */
  static String shortened(String cell) {
    return (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "\u2026" : cell)
        .replaceAll("\\p{Cntrl}+", " ");
  }
}
