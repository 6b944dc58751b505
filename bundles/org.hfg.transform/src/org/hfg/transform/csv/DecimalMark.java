package org.hfg.transform.csv;

import java.util.regex.Pattern;

/** The two ways to write a number, each with the other's mark between groups of thousands. */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST_NUMBER = 400;

  private final char mark;
  private final Pattern form;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[\\h'\u2019" + grouping + "]\\d{3})+)";
    this.form =
        Pattern.compile(
            "[-+\u2212\u2013]?(?:"
                + whole
                + "(?:["
                + mark
                + "]\\d*)?|["
                + mark
                + "]\\d+)(?:[eE][-+\u2212]?\\d+)?");
  }

  static boolean isNumber(String cell) {
    return POINT.reads(cell) || COMMA.reads(cell);
  }

  boolean reads(String cell) {
    return cell.length() <= LONGEST_NUMBER && form.matcher(cell).matches();
  }

  /** Whether a cell is a number with this mark and with no other. */
  boolean isShownBy(String cell) {
    return cell.indexOf(mark) >= 0 && reads(cell) && !(this == POINT ? COMMA : POINT).reads(cell);
  }

  /** The value of a cell that this mark reads. */
  double parse(String cell) {
    StringBuilder plain = new StringBuilder();
    for (char c : cell.toCharArray()) {
      if (c == mark) {
        plain.append('.');
      } else if (c == '-' || c == '\u2212' || c == '\u2013') {
        plain.append('-');
      } else if (c >= '0' && c <= '9' || c == 'e' || c == 'E') {
        plain.append(c);
      }
    }
    return Double.parseDouble(plain.toString());
  }
}
