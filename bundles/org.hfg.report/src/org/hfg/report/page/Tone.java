package org.hfg.report.page;

import java.util.Locale;

/** Whether something is good news, which its colour shows besides its words. */
public enum Tone {
  GOOD,
  WARNING,
  BAD,
  NEUTRAL;

  /** Its class in the style sheets. */
  public String style() {
    return name().toLowerCase(Locale.ROOT);
  }
}
