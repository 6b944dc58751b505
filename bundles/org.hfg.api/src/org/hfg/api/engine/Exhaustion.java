package org.hfg.api.engine;

import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;

/** The message for a model that needs more than the machine gives. */
public final class Exhaustion {
  private Exhaustion() {}

  public static Diagnostic ofMemory(Span span) {
    return Diagnostic.error("out-of-memory", span, sentence());
  }

  public static String sentence() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "The work needs more than its limit of "
        + megabytes
        + " MB of memory; give it more, as with HFG_OPTS=-Xmx"
        + (2 * megabytes / 1024 + 1)
        + "g, or make the model or its studies smaller.";
  }
}
