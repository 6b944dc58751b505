package org.hfg.exchange.toolbox;

import org.hfg.core.source.Words;

/** The values that a {@code varDomain} allows. */
record Domain(boolean whole, double low, double high) {
  static final Domain REAL = new Domain(false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  static Domain of(Entry entry) {
    return of(entry, "varDomain", entry.text("varDomain"));
  }

  /** The toolbox looks for these words anywhere in the text. */
  static Domain of(Entry entry, String attribute, String text) {
    if (text.contains("binary")) {
      return new Domain(true, 0, 1);
    } else if (!text.contains("integer") && !text.contains("real")) {
      throw new Obstacle(
          entry, "has none of 'real', 'integer' and 'binary' in " + Words.quote(attribute) + ".");
    }
    return new Domain(text.contains("integer"), text.contains("+") ? 0 : REAL.low, REAL.high);
  }
}
