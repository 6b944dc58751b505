package org.hfg.core.result;

/** Receives the rows of a result in the order of time. */
@FunctionalInterface
public interface RowSink {
  /** Takes one row in net units. The caller may reuse the array. */
  void accept(double time, double[] values);

  /** A sink that passes each row to this one and then to another. */
  default RowSink andThen(RowSink next) {
    return (time, values) -> {
      accept(time, values);
      next.accept(time, values);
    };
  }
}
