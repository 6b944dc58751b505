package org.hfg.transform.unit;

import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;

/** Says why a text is no unit. */
public final class UnitException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String code;
  private final String mended;

  UnitException(String code, String message, String mended) {
    super(message, null, false, false);
    this.code = code;
    this.mended = mended;
  }

  /** The message at the unit's place, whose span takes in the brackets. */
  public Diagnostic at(Span span) {
    Diagnostic error = Diagnostic.error(code, span, getMessage());
    return mended == null ? error : error.withReplacement("[" + mended + "]");
  }
}
