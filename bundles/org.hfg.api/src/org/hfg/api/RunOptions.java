package org.hfg.api;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.hfg.api.engine.RunRequest;
import org.hfg.core.result.Progress;
import org.hfg.solver.SolverChoice;

/** How to run a model. Options are immutable: each method returns new ones. */
public final class RunOptions {
  private final RunRequest request;
  private final DoubleConsumer listener;
  private final BooleanSupplier cancelled;

  private RunOptions(RunRequest request, DoubleConsumer listener, BooleanSupplier cancelled) {
    this.request = request;
    this.listener = listener;
    this.cancelled = cancelled;
  }

  /** Runs every study, with {@link Solver#AUTO}, and writes into the folder. */
  public static RunOptions into(Path folder) {
    return new RunOptions(
        new RunRequest(folder, Optional.empty(), SolverChoice.AUTO), share -> {}, () -> false);
  }

  /** Runs this study alone. */
  public RunOptions study(String name) {
    return new RunOptions(
        new RunRequest(request.folder(), Optional.of(name), request.solver()), listener, cancelled);
  }

  public RunOptions solver(Solver solver) {
    return new RunOptions(
        new RunRequest(request.folder(), request.study(), SolverChoice.valueOf(solver.name())),
        listener,
        cancelled);
  }

  /** Tells the listener, from any thread, the share of the work that is done, from zero to one. */
  public RunOptions onProgress(DoubleConsumer shareListener) {
    return new RunOptions(request, shareListener, cancelled);
  }

  /**
   * Stops the run once the test, which any thread may call, is true. Earlier results stay whole.
   */
  public RunOptions cancelWhen(BooleanSupplier test) {
    return new RunOptions(request, listener, test);
  }

  RunRequest request() {
    return request;
  }

  Progress progress() {
    return new Progress() {
      @Override
      public void report(double share) {
        listener.accept(share);
      }

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }
}
