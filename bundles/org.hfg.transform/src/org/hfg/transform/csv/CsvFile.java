package org.hfg.transform.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;

/**
 * A table as people save it. The separator and the header row are those under which the wanted
 * column's heading is found, so titles above the header need no mark.
 */
public final class CsvFile {
  private static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|');
  private static final int HEADER_WITHIN_ROWS = 100;
  private static final int MOST_CELLS = 5_000_000;

  private final String name;
  private final SourceText source;
  private final Map<Character, List<Row>> tops = new HashMap<>();
  private final Map<Header, Table> tables = new HashMap<>();

  /** The header's place among the rows that a separator gives. */
  private record Header(char separator, int index, Row row) {}

  /** Takes the name under which messages speak of the file. */
  public CsvFile(String name, SourceText source) {
    this.name = name;
    this.source = source;
  }

  public Column column(String wanted) throws CsvException {
    Header header =
        SEPARATORS.stream()
            .flatMap(separator -> header(separator, wanted).stream())
            .max(Comparator.comparingInt(found -> found.row().width()))
            .orElseThrow(() -> missing(wanted));
    if (!tables.containsKey(header)) {
      List<Row> rows = new ArrayList<>();
      read(header.separator(), Integer.MAX_VALUE, rows);
      tables.put(
          header,
          new Table(
              name,
              source,
              header.separator(),
              header.row(),
              rows.subList(header.index() + 1, rows.size())));
    }
    return new Column(tables.get(header), wanted);
  }

  /** The last row to name the column before its numbers begin: a title may hold the name too. */
  private Optional<Header> header(char separator, String wanted) {
    List<Row> rows = top(separator);
    Header header = null;
    int column = 0;
    for (int i = 0; i < rows.size(); i++) {
      List<Integer> found = Heading.find(rows.get(i), wanted);
      if (header != null && DecimalMark.isNumber(rows.get(i).cell(column))) {
        break;
      } else if (!found.isEmpty()
          && (header == null
              || rows.get(i).width() > header.row().width()
              || i == header.index() + 1)) {
        header = new Header(separator, i, rows.get(i));
        column = found.get(0);
      }
    }
    return Optional.ofNullable(header);
  }

  private List<Row> top(char separator) {
    return tops.computeIfAbsent(
        separator,
        key -> {
          List<Row> rows = new ArrayList<>();
          try {
            read(separator, HEADER_WITHIN_ROWS, rows);
          } catch (CsvException laterRow) {
            // The rows before it may hold the header, and reading the whole table reports it.
            return rows;
          }
          return rows;
        });
  }

  private void read(char separator, int mostRows, List<Row> rows) throws CsvException {
    CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(source.text());
    int cells = 0;
    try {
      for (Iterator<CsvRecord> records = reader.iterator();
          rows.size() < mostRows && records.hasNext(); ) {
        CsvRecord next = records.next();
        Row row = new Row((int) next.getStartingLineNumber(), next.getFields());
        if (row.width() > 0) {
          rows.add(row);
          cells += row.cells().size();
        }
        if (cells > MOST_CELLS) {
          throw new CsvException(
              "file-too-large",
              Words.quote(name) + " passes the limit of " + Words.count(MOST_CELLS, "cell") + ".");
        }
      }
    } catch (CsvParseException failure) {
      int last = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line();
      throw new CsvException(
          "malformed-csv",
          Words.quote(name)
              + " cannot be read as a table after row "
              + last
              + ": a quote is misplaced, or a row is far too long.");
    }
  }

  private CsvException missing(String wanted) {
    List<String> headings =
        SEPARATORS.stream()
            .flatMap(separator -> top(separator).stream())
            .map(
                row ->
                    IntStream.range(0, row.width())
                        .mapToObj(row::cell)
                        .filter(cell -> !cell.isEmpty())
                        .toList())
            .filter(
                cells ->
                    !cells.isEmpty()
                        && cells.stream()
                            .noneMatch(
                                cell ->
                                    Character.isDigit(cell.charAt(0))
                                        || DecimalMark.isNumber(cell)))
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    if (headings.isEmpty()) {
      return new CsvException(
          "unknown-column",
          Words.quote(name) + " has no row of headings, which must name its columns.");
    }
    List<String> names =
        headings.stream().map(cell -> Table.shortened(Heading.of(cell).name())).toList();
    String advice =
        Suggestions.nearest(wanted, names)
            .map(near -> "Did you mean " + Words.quote(near) + "?")
            .orElse("It has " + Words.names(names) + ".");
    return new CsvException(
        "unknown-column",
        Words.quote(name) + " has no column " + Words.quote(wanted) + ". " + advice);
  }
}
