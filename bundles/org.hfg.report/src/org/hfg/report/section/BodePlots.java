package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.analysis.statespace.FrequencyResponse;
import org.hfg.analysis.statespace.StateSpace;
import org.hfg.core.source.Words;
import org.hfg.report.page.Plots;
import org.hfg.report.page.Section;
import org.hfg.report.plot.Curve;
import org.hfg.report.plot.Plot;

/** The gain and the phase from each input to the states and other outputs, over frequency. */
final class BodePlots {
  private static final int MOST_INPUTS = 3;
  private static final int MOST_SHOWN = 6;
  private static final int MOST_CURVES = 20;
  private static final Plot.Axis FREQUENCY = new Plot.Axis("frequency", "rad/s", true);

  private BodePlots() {}

  static void addTo(Section section, StateSpace space, Allowance allowance) {
    List<Plot> plots =
        IntStream.range(0, Math.min(MOST_INPUTS, space.inputs().size()))
            .mapToObj(input -> plots(space, input))
            .flatMap(List::stream)
            .toList();
    if (!plots.isEmpty()) {
      section
          .heading("Bode plot")
          .note(
              "Each variable's response to an input of one SI unit. The states show at first, and the legend has other outputs."
                  + (space.inputs().size() > MOST_INPUTS
                      ? " These are the first "
                          + MOST_INPUTS
                          + " of "
                          + Words.count(space.inputs().size(), "input")
                          + "."
                      : ""));
      section.add(Plots.of(plots, allowance.points()));
    }
  }

  private static List<Plot> plots(StateSpace space, int input) {
    FrequencyResponse response = FrequencyResponse.of(space, input);
    Map<Boolean, List<Integer>> outputs =
        IntStream.range(0, space.outputs().size())
            .filter(output -> PlanValues.peak(response.magnitudes(output)) > 0)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    output -> space.states().contains(space.outputs().get(output))));
    List<Integer> shown = Allowance.spread(outputs.get(!outputs.get(true).isEmpty()), MOST_SHOWN);
    List<Curve> gains = new ArrayList<>();
    List<Curve> phases = new ArrayList<>();
    for (int output :
        Stream.of(shown, outputs.get(true), outputs.get(false))
            .flatMap(List::stream)
            .distinct()
            .limit(MOST_CURVES)
            .toList()) {
      String name = space.outputs().get(output).name();
      double[] decibels =
          Arrays.stream(response.magnitudes(output))
              .map(gain -> 20 * StrictMath.log10(gain))
              .toArray();
      gains.add(
          Curve.of(name, response.frequencies(), decibels, Curve.Stroke.LINE, gains.size())
              .shown(shown.contains(output)));
      phases.add(
          Curve.of(
                  name,
                  response.frequencies(),
                  response.phases(output),
                  Curve.Stroke.LINE,
                  phases.size())
              .shown(shown.contains(output)));
    }
    String source = space.inputs().get(input).name();
    return gains.isEmpty()
        ? List.of()
        : List.of(
            new Plot(
                "gain from " + source, FREQUENCY, new Plot.Axis("gain", "dB", false), gains, ""),
            new Plot(
                "phase from " + source,
                FREQUENCY,
                new Plot.Axis("phase", "deg", false),
                phases,
                ""));
  }
}
