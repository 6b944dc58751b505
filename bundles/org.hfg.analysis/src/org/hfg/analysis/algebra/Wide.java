package org.hfg.analysis.algebra;

/**
 * A number of about 32 digits, kept as the sum of two doubles (Dekker, 1971). The spare digits tell
 * a true cancellation from a small difference where a model's values lie far apart.
 */
public record Wide(double high, double low) {
  public static Wide of(double value) {
    return new Wide(value, 0);
  }

  public Wide plus(Wide other) {
    double sum = high + other.high;
    double share = sum - high;
    double error = (high - (sum - share)) + (other.high - share);
    return normal(sum, error + low + other.low);
  }

  public Wide times(Wide other) {
    double product = high * other.high;
    double error = Math.fma(high, other.high, -product);
    return normal(product, error + high * other.low + low * other.high);
  }

  public Wide over(Wide other) {
    double quotient = high / other.high;
    return normal(quotient, plus(other.times(of(-quotient))).high / other.high);
  }

  public Wide negated() {
    return new Wide(-high, -low);
  }

  private static Wide normal(double large, double small) {
    double sum = large + small;
    return new Wide(sum, small - (sum - large));
  }
}
