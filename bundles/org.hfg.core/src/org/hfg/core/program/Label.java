package org.hfg.core.program;

/**
 * The name of a column or a row.
 *
 * @param series in the model's own names, such as {@code plant.Split.start}; it may hold any text
 * @param step from zero, or −1 for what comes before the first step
 */
public record Label(String series, int step) {

  /** The name as {@code plant.Split.start[3]}. */
  @Override
  public String toString() {
    return series + "[" + step + "]";
  }
}
