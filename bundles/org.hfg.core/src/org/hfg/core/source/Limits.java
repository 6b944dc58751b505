package org.hfg.core.source;

/** The sizes past which an input is refused. Each lies well above real use. */
public final class Limits {
  /** Bytes in one input file, or in one entry of an archive. */
  public static final int FILE_BYTES = 64 * 1024 * 1024;

  /** Words, numbers and signs in one model file. A series of plain numbers counts as one. */
  public static final int TOKENS = 10_000_000;

  /** Depth of brackets, of blocks in blocks, and of elements in an imported file. */
  public static final int NESTING = 200;

  /** Points, parts, resources, capabilities and block instances, once blocks are expanded. */
  public static final int ELEMENTS = 500_000;

  /** Rows of one simulation. */
  public static final long SIMULATION_STEPS = 100_000_000L;

  /** Steps of one optimization. */
  public static final int OPTIMIZATION_STEPS = 1_000_000;

  /** Variables of one optimization, over all its steps. */
  public static final long PROGRAM_VARIABLES = 10_000_000L;

  /** Combinations of the {@code vary} lines of one study. */
  public static final int SWEEP_CASES = 10_000;

  private Limits() {}
}
