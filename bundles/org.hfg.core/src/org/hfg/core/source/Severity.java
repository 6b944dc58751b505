package org.hfg.core.source;

import java.util.Locale;

/** How much a diagnostic matters: only an error stops the work. */
public enum Severity {
  ERROR,
  WARNING,
  NOTE;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
