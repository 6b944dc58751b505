package org.hfg.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.hfg.core.expression.Variable;
import org.hfg.core.output.Cells;
import org.hfg.core.result.Outcome;
import org.hfg.core.source.Words;
import org.hfg.core.study.Variation;
import org.hfg.report.files.ResultsCsv;
import org.hfg.report.files.ResultsReader;

/**
 * The result of one case of a study. Its columns are read from its file when they are asked for.
 */
public final class Result {
  private final Outcome.Solved solved;
  private final List<Variation.Choice> choices;
  private final Path file;

  Result(Outcome.Solved solved, List<Variation.Choice> choices, Path folder) {
    this.solved = solved;
    this.choices = choices;
    this.file = folder.resolve(ResultsCsv.FILE_NAME);
  }

  public String study() {
    return solved.study().name();
  }

  /** The values that {@code vary} gave to parameters in this case, as the model writes them. */
  public Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (int i = 0; i < choices.size(); i++) {
      parameters.put(solved.study().head().variations().get(i).parameter(), choices.get(i).text());
    }
    return Collections.unmodifiableMap(parameters);
  }

  /** The least cost, if the study is an optimization. */
  public OptionalDouble objective() {
    return solved instanceof Outcome.Optimized optimized
        ? OptionalDouble.of(optimized.plan().objective())
        : OptionalDouble.empty();
  }

  public List<RequirementResult> requirements() {
    return solved.verdicts().stream().map(RequirementResult::new).toList();
  }

  /** Its {@code results.csv}. */
  public Path file() {
    return file;
  }

  /** The names of its columns, such as {@code shaft.speed}, without {@code time}. */
  public List<String> columns() throws IOException {
    return variables().map(Variable::name).toList();
  }

  /** The time of each row, in seconds or plain time. */
  public double[] times() throws IOException {
    return ResultsReader.times(file);
  }

  /**
   * A column's value in each row, in the column's {@link #unit}.
   *
   * @throws NoSuchElementException if there is no such column
   */
  public double[] values(String column) throws IOException {
    return ResultsReader.column(file, variable(column));
  }

  /**
   * A column's unit, such as {@code rad/s}; empty for a plain number.
   *
   * @throws NoSuchElementException if there is no such column
   */
  public String unit(String column) throws IOException {
    return variable(column).unit().symbol();
  }

  private Stream<Variable> variables() throws IOException {
    Set<String> headings = Set.copyOf(ResultsReader.headings(file));
    return solved.study().head().columns().stream()
        .filter(variable -> headings.contains(Cells.text(variable.label())));
  }

  private Variable variable(String column) throws IOException {
    return variables()
        .filter(variable -> variable.name().equals(column))
        .findFirst()
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "The study "
                        + Words.quote(study())
                        + " has no column "
                        + Words.quote(column)
                        + "."));
  }
}
