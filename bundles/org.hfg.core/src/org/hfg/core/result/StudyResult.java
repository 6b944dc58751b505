package org.hfg.core.result;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfg.core.study.Study;
import org.hfg.core.study.Variation;

/**
 * The cases of one study; without {@code vary} lines it has one, with no values.
 *
 * @param folder the name of its folder beside the report
 */
public record StudyResult(Study study, String folder, List<Case> cases) {
  /**
   * One run of a study.
   *
   * @param values one for each {@code vary} line, in their order
   * @param folder where its files are, relative to the report
   */
  public record Case(List<Variation.Choice> values, String folder, Outcome outcome) {}

  public boolean isSweep() {
    return !study.head().variations().isEmpty();
  }

  /** A case's parameter values for a reader, such as {@code r = 2 ohm, c = 1 uF}. */
  public String label(Case run) {
    return IntStream.range(0, run.values().size())
        .mapToObj(
            i -> study.head().variations().get(i).parameter() + " = " + run.values().get(i).label())
        .collect(Collectors.joining(", "));
  }
}
