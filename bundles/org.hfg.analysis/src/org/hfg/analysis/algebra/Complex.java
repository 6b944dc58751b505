package org.hfg.analysis.algebra;

import org.hfg.core.source.Words;

/** A complex number: a pole, or a gain with its phase. */
public record Complex(double real, double imaginary) {
  public double magnitude() {
    return StrictMath.hypot(real, imaginary);
  }

  /** The angle from the positive real axis, in degrees from −180 to 180. */
  public double degrees() {
    return Math.toDegrees(StrictMath.atan2(imaginary, real));
  }

  public Complex plus(Complex other) {
    return new Complex(real + other.real, imaginary + other.imaginary);
  }

  public Complex times(Complex other) {
    return new Complex(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  public Complex over(Complex other) {
    double size = other.magnitude();
    return new Complex(real / size, imaginary / size)
        .times(new Complex(other.real / size, -other.imaginary / size));
  }

  /** For a reader, as in {@code -50 + 86.6j}. */
  @Override
  public String toString() {
    return imaginary == 0
        ? Words.number(real)
        : Words.number(real)
            + (imaginary < 0 ? " - " : " + ")
            + Words.number(Math.abs(imaginary))
            + "j";
  }
}
