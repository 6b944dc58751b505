package org.hfg.api;

/** How a piece of work ended. The {@code hfg} command exits with the same codes. */
public enum Status {
  /** Everything was done, and every requirement is met. */
  DONE(0),
  /** Every study was solved and written, but a requirement is broken. */
  REQUIREMENT_BROKEN(4),
  /** A study is infeasible, unbounded, unstable or out of time. */
  NO_SOLUTION(3),
  /** The input is wrong or past a limit, or a file cannot be read or written. */
  WRONG_INPUT(1),
  /** The call is wrong: it names a study that the model lacks, for one. */
  WRONG_CALL(2);

  private final int exitCode;

  Status(int exitCode) {
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }

  /** The graver of two statuses, which stand here from the mildest to the gravest. */
  public Status worse(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
