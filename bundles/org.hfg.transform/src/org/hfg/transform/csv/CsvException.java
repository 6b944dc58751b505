package org.hfg.transform.csv;

import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;

/** Says why a column of a CSV file cannot be read. */
public final class CsvException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String code;
  private final transient Span row;

  CsvException(String code, String message) {
    this(code, message, null);
  }

  CsvException(String code, String message, Span row) {
    super(message, null, false, false);
    this.code = code;
    this.row = row;
  }

  /** The row that is to blame, or zero. */
  int line() {
    return row == null ? 0 : row.line();
  }

  /** The message at the model's call, with a note at the file's row if one is to blame. */
  public Diagnostic at(Span call) {
    Diagnostic error = Diagnostic.error(code, call, getMessage());
    return row == null ? error : error.withNote(row, "This is the row.");
  }
}
