package org.hfg.ui.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.result.StudyResult;
import org.hfg.report.drawing.Colour;
import org.hfg.ui.run.CaseValues;
import org.hfg.ui.run.Series;

/** Picks the curves of chosen variables out of a study's cases. */
final class Curves {
  private Curves() {}

  /** The cases that have curves, by their labels. */
  static Map<String, CaseValues> casesOf(StudyResult study) {
    Map<String, CaseValues> cases = new LinkedHashMap<>();
    study
        .cases()
        .forEach(
            run -> CaseValues.of(run).ifPresent(values -> cases.put(study.label(run), values)));
    return cases;
  }

  /** A curve is compared with the one of the same case, name and unit, if the run before has it. */
  static List<Curve> of(
      List<String> variables, Map<String, CaseValues> cases, Map<String, CaseValues> before) {
    List<Curve> curves = new ArrayList<>();
    Map<String, Integer> inUnit = new HashMap<>();
    for (String variable : variables) {
      cases.forEach(
          (label, values) ->
              values
                  .series(variable)
                  .ifPresent(
                      series -> {
                        Optional<Series> old =
                            Optional.ofNullable(before.get(label))
                                .flatMap(earlier -> earlier.series(variable))
                                .filter(found -> found.unit().equals(series.unit()));
                        Colour colour =
                            Colour.series(
                                inUnit.merge(series.unit().symbol(), 1, Integer::sum) - 1);
                        curves.add(
                            new Curve(
                                variable, cases.size() > 1 ? label : "", colour, series, old));
                      }));
    }
    return curves;
  }
}
