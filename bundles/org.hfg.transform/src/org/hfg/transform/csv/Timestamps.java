package org.hfg.transform.csv;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and clock times as spreadsheets write them, under one order of day and month. */
enum Timestamps {
  DAY_FIRST,
  MONTH_FIRST;

  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final Pattern STAMP =
      Pattern.compile(
          "(?:(?<a>\\d{1,4}|[a-z]{3,9})(?<mark>[-/. ]) ?(?<b>\\d{1,2}|[a-z]{3,9})[-/., ] ?(?<c>\\d{1,4})(?:t|,? +|$))?"
              + "(?:(?<hour>\\d{1,5}):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
              + " ?(?<half>[ap]m)? ?(?:z|utc|gmt|(?<zone>[+-]\\d\\d(?::?\\d\\d)?))?)?");

  /** The time since 1970, or since midnight if the cell has no date; nothing if it is neither. */
  Optional<Duration> parse(String cell) {
    Matcher stamp = STAMP.matcher(cell.toLowerCase(Locale.ROOT).replaceAll("\\h", " "));
    if (cell.isEmpty() || !stamp.matches()) {
      return Optional.empty();
    }
    try {
      Duration days = Duration.ofDays(stamp.group("a") == null ? 0 : date(stamp).toEpochDay());
      return Optional.of(stamp.group("hour") == null ? days : days.plus(clock(stamp)));
    } catch (DateTimeException | NumberFormatException noSuchDate) {
      return Optional.empty();
    }
  }

  private LocalDate date(Matcher stamp) {
    String a = stamp.group("a");
    String b = stamp.group("b");
    int c = Integer.parseInt(stamp.group("c"));
    if (a.matches("\\d{4}")) {
      return LocalDate.of(Integer.parseInt(a), month(b), c);
    }
    int year = c < 100 ? 2000 + c : c;
    boolean dayFirst =
        isWord(b) || !isWord(a) && (this == DAY_FIRST || stamp.group("mark").equals("."));
    return dayFirst
        ? LocalDate.of(year, month(b), Integer.parseInt(a))
        : LocalDate.of(year, month(a), Integer.parseInt(b));
  }

  private static boolean isWord(String field) {
    return Character.isLetter(field.charAt(0));
  }

  private static int month(String field) {
    return isWord(field) ? MONTHS.indexOf(field.substring(0, 3)) + 1 : Integer.parseInt(field);
  }

  private static Duration clock(Matcher stamp) {
    int hour = Integer.parseInt(stamp.group("hour"));
    if (stamp.group("half") != null) {
      hour = hour % 12 + (stamp.group("half").equals("pm") ? 12 : 0);
    }
    String fraction = Objects.requireNonNullElse(stamp.group("fraction"), "");
    return Duration.ofHours(hour)
        .plusMinutes(Integer.parseInt(stamp.group("minute")))
        .plusSeconds(Integer.parseInt(Objects.requireNonNullElse(stamp.group("second"), "0")))
        .plusNanos(Integer.parseInt((fraction + "000000000").substring(0, 9)))
        .minusSeconds(
            ZoneOffset.of(Objects.requireNonNullElse(stamp.group("zone"), "Z")).getTotalSeconds());
  }
}
