package org.hfg.api.engine;

import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Function;
import org.hfg.core.result.Progress;

/** Splits a progress into equal parts, which may advance at the same time. */
final class SharedProgress {
  private final Progress whole;
  private final int parts;
  private final DoubleAdder done = new DoubleAdder();

  SharedProgress(Progress whole, int parts) {
    this.whole = whole;
    this.parts = parts;
  }

  /** Does one part of the work, and counts it as done however it ends. */
  <T> T part(Function<Progress, T> work) {
    Progress part = new Part();
    part.checkCancelled();
    try {
      return work.apply(part);
    } finally {
      part.report(1);
    }
  }

  private final class Part implements Progress {
    private double reported;

    @Override
    public synchronized void report(double share) {
      done.add(share - reported);
      reported = share;
      whole.report(Math.min(1, done.sum() / parts));
    }

    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }
  }
}
