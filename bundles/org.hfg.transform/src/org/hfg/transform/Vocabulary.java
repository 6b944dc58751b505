package org.hfg.transform;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hfg.transform.unit.UnitTable;

/** The words that a model may use without declaring them, for messages, completion and hovers. */
public final class Vocabulary {
  private static final List<Term> FUNCTIONS =
      List.of(
          new Term("sin", "The sine of an angle."),
          new Term("cos", "The cosine of an angle."),
          new Term("tan", "The tangent of an angle."),
          new Term("exp", "e raised to a plain number."),
          new Term("log", "The natural logarithm of a plain number."),
          new Term("sqrt", "The square root of a value and of its unit."),
          new Term("abs", "A value without its sign."),
          new Term("sign", "-1, 0 or 1, as a value is negative, zero or positive."),
          new Term("min", "The least of two or more values."),
          new Term("max", "The greatest of two or more values."),
          new Term("after", "after(t) is 0 until the time t, and 1 from then on."),
          new Term("series", "series(a, b, ...) lists one value for each step of an optimization."),
          new Term(
              "csv", "csv(\"file\", \"column\") reads a series from a file beside the model."));
  private static final List<Term> MEASURES =
      List.of(
          new Term("min", "The least value in a column."),
          new Term("max", "The greatest value in a column."),
          new Term("mean", "The average of a column over time."),
          new Term("integral", "The integral of a column over time."),
          new Term("final", "The value in a column's last row."),
          new Term("at", "at(column, t) is a column's value at the time t."));
  private static final List<Term> CONSTANTS =
      List.of(
          new Term("pi", "The ratio of a circle's circumference to its diameter."),
          new Term("inf", "Infinity, in any unit: a bound that is none."),
          new Term("time", "The time since the start of the study."));

  private Vocabulary() {}

  /** The settings that an element takes. Those of a block instance are its block's parameters. */
  public static List<Term> settings(EObject element) {
    return SettingTable.of(element);
  }

  /** The words that a setting takes in place of an expression. */
  public static List<String> choices(String setting) {
    return switch (setting) {
      case "integer", "cyclic", "overrun", "enabling" -> List.of("true", "false");
      case "method" -> List.of("euler", "backwardEuler");
      case "initial", "final", "initialActive", "finalActive" -> List.of("free");
      default -> List.of();
    };
  }

  /** The built-in units, without prefixes. */
  public static List<Term> units() {
    return UnitTable.names().entrySet().stream()
        .map(unit -> new Term(unit.getKey(), unit.getValue()))
        .toList();
  }

  public static List<Term> functions() {
    return FUNCTIONS;
  }

  /** The functions of a result's column, which only requirements know. */
  public static List<Term> measures() {
    return MEASURES;
  }

  public static List<Term> constants() {
    return CONSTANTS;
  }

  public static List<String> names(List<Term> terms) {
    return terms.stream().map(Term::name).toList();
  }
}
