package org.hfg.analysis.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.analysis.algebra.Complex;

/** The gains C(sI − A)⁻¹(B + sE) + D + sF from one input to every output, at s = jω. */
public final class FrequencyResponse {
  private static final int POINTS = 160;
  private static final double LIGHT_DAMPING = 0.2;
  private static final double LEAST_DETUNING = 1e-4;
  private static final int MOST_RESONANCES = 12;

  private final StateSpace space;
  private final int input;
  private final double[] frequencies;
  private final List<Complex[]> states;

  private FrequencyResponse(StateSpace space, int input, double[] frequencies) {
    this.space = space;
    this.input = input;
    this.frequencies = frequencies.clone();
    this.states = Arrays.stream(frequencies).mapToObj(this::solve).toList();
  }

  /**
   * The response to an input, from a decade below the poles to a decade above, finer at resonances.
   */
  public static FrequencyResponse of(StateSpace space, int input) {
    return at(space, input, frequenciesAround(space.poles()));
  }

  /** The response to an input at the given angular frequencies, in rad/s. */
  public static FrequencyResponse at(StateSpace space, int input, double... frequencies) {
    return new FrequencyResponse(space, input, frequencies);
  }

  /** The angular frequencies, in rad/s. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** An output's amplitudes for an input of one SI unit. */
  public double[] magnitudes(int output) {
    return gains(output).mapToDouble(Complex::magnitude).toArray();
  }

  /** An output's phases in degrees, unwrapped so that they run on without jumps of a turn. */
  public double[] phases(int output) {
    double[] phases = gains(output).mapToDouble(Complex::degrees).toArray();
    for (int i = 1; i < phases.length; i++) {
      // An undamped pole turns the phase by half a turn exactly, and that turn is a lag.
      phases[i] -= 360 * Math.rint((phases[i] - phases[i - 1] + 1e-3) / 360);
    }
    return phases;
  }

  private Stream<Complex> gains(int output) {
    return IntStream.range(0, frequencies.length)
        .mapToObj(
            at -> {
              Complex gain =
                  new Complex(
                      space.d().get(output, input), frequencies[at] * space.f().get(output, input));
              for (int state = 0; state < space.states().size(); state++) {
                gain =
                    gain.plus(
                        states.get(at)[state].times(new Complex(space.c().get(output, state), 0)));
              }
              return gain;
            });
  }

  private static double[] frequenciesAround(List<Complex> poles) {
    double[] sizes =
        poles.stream().mapToDouble(Complex::magnitude).filter(size -> size > 0).toArray();
    double low = sizes.length == 0 ? -1 : Math.floor(StrictMath.log10(sizes[0])) - 1;
    double high = sizes.length == 0 ? 3 : Math.ceil(StrictMath.log10(sizes[sizes.length - 1])) + 1;
    // The grid is set off by half a step, so that it misses an undamped pole at a round frequency.
    DoubleStream grid =
        IntStream.range(0, POINTS)
            .mapToDouble(i -> StrictMath.pow(10, low + (high - low) * (i + 0.5) / POINTS));
    DoubleStream peaks =
        poles.stream()
            .filter(pole -> Math.abs(pole.real()) < LIGHT_DAMPING * pole.imaginary())
            .limit(MOST_RESONANCES)
            .flatMapToDouble(
                pole -> {
                  double width = Math.max(Math.abs(pole.real()), LEAST_DETUNING * pole.imaginary());
                  return DoubleStream.of(-3, -1, -0.1, 0.1, 1, 3)
                      .map(share -> pole.imaginary() + share * width);
                });
    return DoubleStream.concat(grid, peaks).sorted().distinct().toArray();
  }

  /** Solves (jωI − A) x = B + jωE by Gaussian elimination with partial pivoting. */
  private Complex[] solve(double frequency) {
    int order = space.states().size();
    double[][] rows = new double[order][2 * order + 2];
    for (int row = 0; row < order; row++) {
      for (int column = 0; column < order; column++) {
        rows[row][2 * column] = -space.a().get(row, column);
      }
      rows[row][2 * row + 1] = frequency;
      rows[row][2 * order] = space.b().get(row, input);
      rows[row][2 * order + 1] = frequency * space.e().get(row, input);
    }
    return ComplexSystem.solve(rows);
  }
}
