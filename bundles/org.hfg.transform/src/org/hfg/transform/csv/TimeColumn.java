package org.hfg.transform.csv;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Dimension;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitException;
import org.hfg.transform.unit.UnitParser;

/**
 * Reads the times of a table: numbers in the heading's unit, or timestamps counted from the first.
 */
final class TimeColumn {
  private static final List<String> HEADINGS = List.of("time", "timestamp", "datetime", "date");
  private static final Map<String, String> SPELLED_UNITS =
      Map.of(
          "sec", "s", "second", "s", "seconds", "s", "minute", "min", "minutes", "min", "hour", "h",
          "hours", "h", "day", "d", "days", "d");

  private final Table table;
  private final int column;

  private TimeColumn(Table table, int column) {
    this.table = table;
    this.column = column;
  }

  static double[] read(Table table) throws CsvException {
    for (String heading : HEADINGS) {
      Optional<Integer> found = table.find(heading);
      if (found.isPresent()) {
        return new TimeColumn(table, found.get()).read();
      }
    }
    throw new CsvException(
        "no-time-column",
        Words.quote(table.name()) + " has no column 'time', which a simulation needs.");
  }

  private double[] read() throws CsvException {
    if (DecimalMark.isNumber(table.rows().get(0).cell(column))) {
      CompoundUnit unit = unit();
      return rising(Arrays.stream(table.numbers(column)).map(unit::toSi).toArray());
    }
    List<double[]> readings = new ArrayList<>();
    List<CsvException> failures = new ArrayList<>();
    for (Timestamps order : Timestamps.values()) {
      try {
        readings.add(rising(stamps(order)));
      } catch (CsvException failure) {
        failures.add(failure);
      }
    }
    if (readings.isEmpty()) {
      throw Collections.max(failures, Comparator.comparingInt(CsvException::line));
    } else if (readings.size() > 1 && !Arrays.equals(readings.get(0), readings.get(1))) {
      throw table.wrongCell(
          "ambiguous-date",
          table.rows().get(Arrays.mismatch(readings.get(0), readings.get(1))),
          column,
          "where the day or the month could come first. Write dates as in 2024-01-31.");
    }
    return readings.get(0);
  }

  private CompoundUnit unit() throws CsvException {
    String written = table.heading(column).unit();
    String problem =
        "The time column of "
            + Words.quote(table.name())
            + " is headed with "
            + Words.quote(written)
            + ", which is no unit of time.";
    try {
      CompoundUnit unit =
          UnitParser.parse(
              written.isEmpty()
                  ? "s"
                  : SPELLED_UNITS.getOrDefault(written.toLowerCase(Locale.ROOT), written),
              Set.of());
      if (unit.dimension().equals(Dimension.TIME)) {
        return unit;
      }
      throw new CsvException("wrong-unit", problem);
    } catch (UnitException unknown) {
      throw new CsvException("wrong-unit", problem);
    }
  }

  private double[] stamps(Timestamps order) throws CsvException {
    // A spreadsheet may keep the date in a column of its own.
    Optional<Integer> date = table.find("date").filter(found -> found != column);
    double[] times = new double[table.rows().size()];
    Duration first = null;
    for (int i = 0; i < times.length; i++) {
      Row row = table.rows().get(i);
      Duration time =
          date.flatMap(found -> order.parse(row.cell(found) + " " + row.cell(column)))
              .or(() -> order.parse(row.cell(column)))
              .orElseThrow(
                  () ->
                      table.wrongCell(
                          "not-a-time",
                          row,
                          column,
                          "where a time such as 90, 01:30 or 2024-01-31 01:30 is needed."));
      first = first == null ? time : first;
      times[i] = time.minus(first).getSeconds() + time.minus(first).getNano() / 1e9;
    }
    return times;
  }

  private double[] rising(double[] times) throws CsvException {
    for (int i = 1; i < times.length; i++) {
      if (times[i] <= times[i - 1]) {
        throw table.wrongCell(
            "time-not-rising",
            table.rows().get(i),
            column,
            "which is not later than the row before.");
      }
    }
    return times;
  }
}
