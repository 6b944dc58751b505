package org.hfg.cli;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.hfg.core.result.Progress;

/**
 * A bar on standard error, which appears only at a terminal and only once a run has taken a while.
 */
final class ProgressBar implements Progress, AutoCloseable {
  private static final long DELAY_MILLIS = 1500;
  private static final long REFRESH_MILLIS = 200;
  private static final int WIDTH = 30;

  private final Terminal terminal;
  private final Timer timer = new Timer("hfg progress", true);
  private final long started = System.nanoTime();
  private volatile double share;
  private int drawn;
  private boolean closed;

  ProgressBar(Terminal terminal) {
    this.terminal = terminal;
    if (terminal.isInteractive()) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          DELAY_MILLIS,
          REFRESH_MILLIS);
    }
  }

  @Override
  public void report(double done) {
    share = done;
  }

  @Override
  public boolean isCancelled() {
    return terminal.isCancelled();
  }

  /** Takes the bar away while something else is printed. */
  synchronized void aside(Runnable printing) {
    erase();
    printing.run();
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    erase();
  }

  private synchronized void draw() {
    if (closed) {
      return;
    }
    int filled = (int) (share * WIDTH);
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started);
    String bar =
        String.format(
            Locale.ROOT,
            "[%s%s] %3d%%  %d:%02d",
            "#".repeat(filled),
            ".".repeat(WIDTH - filled),
            (int) (share * 100),
            seconds / 60,
            seconds % 60);
    drawn = bar.length();
    terminal.err().append('\r').append(bar).flush();
  }

  private void erase() {
    if (drawn > 0) {
      terminal.err().append('\r').append(" ".repeat(drawn)).append('\r').flush();
      drawn = 0;
    }
  }
}
