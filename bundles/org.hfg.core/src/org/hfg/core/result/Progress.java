package org.hfg.core.result;

import java.util.concurrent.CancellationException;

/** Hears how far a long piece of work has come, and can stop it. Any thread may call it. */
public interface Progress {
  Progress NONE = share -> {};

  /** Tells the share that is done, from zero to one. */
  void report(double share);

  default boolean isCancelled() {
    return false;
  }

  /** Throws a {@link CancellationException} if the work should stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
