package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.core.result.Outcome;
import org.hfg.core.result.StudyResult;
import org.hfg.core.result.Verdict;
import org.hfg.core.source.Words;
import org.hfg.core.study.Optimization;
import org.hfg.core.study.Requirement;
import org.hfg.core.study.Variation;
import org.hfg.core.unit.Unit;
import org.hfg.report.drawing.Colour;
import org.hfg.report.plot.Curve;
import org.hfg.report.plot.Plot;

/**
 * The objective and each requirement's value, plotted against the parameter that a sweep varies
 * most finely.
 */
final class SweepTrends {

  private final List<Variation> variations;
  private final int along;
  private final Unit unit;
  private final Map<String, List<StudyResult.Case>> families = new LinkedHashMap<>();

  private SweepTrends(List<Variation> variations, int along, List<StudyResult.Case> solved) {
    this.variations = variations;
    this.along = along;
    this.unit = variations.get(along).choices().get(0).value().orElseThrow().unit();
    solved.forEach(
        run -> families.computeIfAbsent(others(run), name -> new ArrayList<>()).add(run));
    families.values().forEach(family -> family.sort(Comparator.comparingDouble(this::position)));
  }

  /** Takes the cases that were solved. */
  static List<Plot> of(StudyResult result, List<StudyResult.Case> solved) {
    List<Variation> variations = result.study().head().variations();
    Optional<Integer> along =
        IntStream.range(0, variations.size())
            .boxed()
            .filter(
                i ->
                    variations.get(i).isNumeric()
                        && solved.stream().allMatch(run -> run.values().get(i).value().isPresent()))
            .max(Comparator.comparingInt(i -> variations.get(i).choices().size()));
    if (along.isEmpty()) {
      return List.of();
    }
    SweepTrends trends = new SweepTrends(variations, along.get(), solved);
    List<Plot> plots = new ArrayList<>();
    if (result.study() instanceof Optimization optimization) {
      plots.add(
          trends.plot(
              "objective",
              optimization.costUnit(),
              run -> ((Outcome.Optimized) run.outcome()).plan().objective(),
              List.of()));
    }
    List<Requirement> requirements = result.study().head().requirements();
    for (int i = 0; i < requirements.size(); i++) {
      int index = i;
      Function<StudyResult.Case, Verdict> verdict =
          run -> Standing.verdicts(run.outcome()).get(index);
      plots.add(
          trends.plot(
              requirements.get(i).name(),
              requirements.get(i).unit(),
              run -> verdict.apply(run).value(),
              trends.limit(solved, run -> verdict.apply(run).limit())));
    }
    return plots;
  }

  private Plot plot(
      String name, Unit valueUnit, ToDoubleFunction<StudyResult.Case> value, List<Curve> limit) {
    List<Curve> curves = new ArrayList<>();
    for (String family : Allowance.spread(List.copyOf(families.keySet()), Allowance.SHOWN_CURVES)) {
      List<StudyResult.Case> runs = families.get(family);
      curves.add(
          Curve.of(
              family.isEmpty() ? name : family,
              runs.stream().mapToDouble(this::position).toArray(),
              runs.stream().mapToDouble(value).toArray(),
              runs.size() > 40 ? Curve.Stroke.LINE : Curve.Stroke.MARKED,
              curves.size()));
    }
    String remark =
        curves.size() < families.size()
            ? curves.size()
                + " of "
                + Words.count(families.size(), "combination")
                + " of the other parameters."
            : "";
    curves.addAll(limit);
    return new Plot(
        valueUnit.label(name),
        Plot.Axis.of(variations.get(along).parameter(), unit),
        Plot.Axis.of(name, valueUnit),
        curves,
        remark);
  }

  /** The limit as a curve, unless it depends on more than the parameter along the axis. */
  private List<Curve> limit(
      List<StudyResult.Case> solved, ToDoubleFunction<StudyResult.Case> limit) {
    Map<Double, Double> limits = new TreeMap<>();
    for (StudyResult.Case run : solved) {
      double value = limit.applyAsDouble(run);
      if (limits.computeIfAbsent(position(run), position -> value) != value) {
        return List.of();
      }
    }
    return List.of(
        new Curve(
            "limit",
            limits.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            limits.values().stream().mapToDouble(Double::doubleValue).toArray(),
            Curve.Stroke.DASHED,
            Colour.ALERT,
            true));
  }

  private double position(StudyResult.Case run) {
    return run.values().get(along).value().orElseThrow().si() / unit.scale();
  }

  private String others(StudyResult.Case run) {
    return IntStream.range(0, variations.size())
        .filter(i -> i != along)
        .mapToObj(i -> variations.get(i).parameter() + " = " + run.values().get(i).text())
        .collect(Collectors.joining(", "));
  }
}
