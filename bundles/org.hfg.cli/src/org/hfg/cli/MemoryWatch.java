package org.hfg.cli;

import java.util.Timer;
import java.util.TimerTask;
import org.hfg.api.Status;
import org.hfg.api.engine.Exhaustion;

/**
 * Ends the process once live data all but fill the heap. Java would collect garbage for minutes
 * before it gave up. Earlier results are safe, as they are when a run is killed.
 */
final class MemoryWatch extends TimerTask {
  private static final long PERIOD_MILLIS = 1000;
  private static final double FULL = 0.95;

  private final Runtime runtime = Runtime.getRuntime();
  private final Terminal terminal;
  private String message;

  private MemoryWatch(Terminal terminal) {
    this.terminal = terminal;
  }

  static void start(Terminal terminal) {
    new Timer("hfg memory", true).schedule(new MemoryWatch(terminal), PERIOD_MILLIS, PERIOD_MILLIS);
  }

  @Override
  public void run() {
    if (message == null) {
      // Worded while there is still room for it.
      message =
          (terminal.isInteractive() ? "\r" : "")
              + "hfg: error: "
              + Exhaustion.sentence()
              + " [out-of-memory]";
    }
    if (isFull()) {
      runtime.gc();
      if (isFull()) {
        terminal.err().println(message);
        terminal.err().flush();
        runtime.halt(Status.WRONG_INPUT.exitCode());
      }
    }
  }

  private boolean isFull() {
    return runtime.totalMemory() - runtime.freeMemory() > FULL * runtime.maxMemory();
  }
}
