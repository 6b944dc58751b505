package org.hfg.transform.value;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.expression.Expression;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.TextFile;
import org.hfg.core.source.Words;
import org.hfg.model.Call;
import org.hfg.model.StringLiteral;
import org.hfg.transform.csv.Column;
import org.hfg.transform.csv.CsvException;
import org.hfg.transform.csv.CsvFile;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitException;

/** Gives each {@code csv} call its value, reading each file once. */
final class SeriesFiles {
  private final Context context;
  private final Map<Path, CsvFile> files = new HashMap<>();
  private final Map<Call, Value> values = new HashMap<>();

  SeriesFiles(Context context) {
    this.context = context;
  }

  /** The column that a call names, in the unit that is written after the call. */
  Value read(Call call, CompoundUnit stated) {
    return values.computeIfAbsent(call, key -> load(call, stated));
  }

  private Value load(Call call, CompoundUnit stated) {
    List<org.hfg.model.Expression> arguments = Functions.arguments(call, 2, context.trace());
    Span span = context.trace().of(call);
    if (!(arguments.get(0) instanceof StringLiteral fileName)
        || !(arguments.get(1) instanceof StringLiteral columnName)) {
      throw Mistake.at(
          "wrong-arguments",
          span,
          "'csv' takes a file and a column in double quotes, as in csv(\"day.csv\", \"price\").");
    }
    try {
      Column column = file(fileName).column(columnName.getValue());
      double scale = scale(column, stated, span);
      return timed(
          column,
          Arrays.stream(column.numbers()).map(number -> number * scale).toArray(),
          stated,
          span);
    } catch (CsvException failure) {
      throw Mistake.of(failure.at(span)).causedBy(failure.getMessage());
    }
  }

  private static Value timed(Column column, double[] numbers, CompoundUnit unit, Span span) {
    try {
      double[] times = column.times();
      Series series =
          new Series(
              column.subject(),
              numbers.length,
              span,
              Optional.empty(),
              times[0],
              times[times.length - 1]);
      return new Value(new Expression.TimeSeries(times, numbers), unit, Set.of(series), 1, 1);
    } catch (CsvException untimed) {
      Series series =
          new Series(column.subject(), numbers.length, span, Optional.of(untimed.at(span)), 0, 0);
      return new Value(new Expression.StepSeries(numbers), unit, Set.of(series), 1, 1);
    }
  }

  private CsvFile file(StringLiteral name) {
    Span span = context.trace().of(name);
    Path model =
        context.trace().isOverride(name)
            ? context.trace().of(context.root()).source().path()
            : span.source().path();
    String cause;
    try {
      Path path = model.resolveSibling(name.getValue().replace('\\', '/'));
      if (Files.isRegularFile(path)) {
        return files.computeIfAbsent(
            path,
            key -> new CsvFile(name.getValue(), new SourceText(path, TextFile.read(path).text())));
      }
      cause =
          Files.exists(path)
              ? "It is not an ordinary file."
              : "There is no file " + Words.quote(path.toString()) + ".";
    } catch (InvalidPathException failure) {
      cause = "Its name is not a valid path.";
    } catch (ModelException failure) {
      cause = failure.diagnostics().get(0).message();
    }
    String message = Words.quote(name.getValue()) + " cannot be read. " + cause;
    throw Mistake.at("unreadable-file", span, message).causedBy(message);
  }

  /** What the file's numbers are multiplied by: the heading's unit counts where it has one. */
  private double scale(Column column, CompoundUnit stated, Span span) {
    if (stated.isPlain() || column.unit().isEmpty()) {
      return stated.scale();
    }
    String headed = column.subject() + " is headed with " + Words.quote(column.unit());
    try {
      CompoundUnit own =
          context
              .units()
              .parse(
                  column
                      .unit()
                      .replace(
                          "\u20AC", stated.unit().symbol().contains("EUR") ? "EUR" : "\u20AC"));
      if (!own.dimension().equals(stated.dimension()) || own.isCelsius() != stated.isCelsius()) {
        throw Mistake.at(
            "wrong-unit", span, headed + ", which cannot be converted to " + stated + ".");
      }
      return own.scale();
    } catch (UnitException unknown) {
      context
          .problems()
          .warning(
              "unknown-column-unit",
              span,
              headed + ", which is no known unit, so its numbers are read in " + stated + ".");
      return stated.scale();
    }
  }
}
