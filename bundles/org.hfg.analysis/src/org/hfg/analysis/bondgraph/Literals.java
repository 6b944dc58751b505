package org.hfg.analysis.bondgraph;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Operator;
import org.hfg.core.expression.Variable;
import org.hfg.core.net.Domain;
import org.hfg.core.physics.Part;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;

/**
 * Writes the values of one part as model text.
 *
 * @param sign −1 if the text's variables are the negatives of the part's
 */
record Literals(Part part, double sign) {
  /** A name in quotes, which no keyword or odd character can upset. */
  static String name(String name) {
    return "'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  /** A value whose unit is one unit over another. */
  String ratio(double value, String numerator, String denominator) {
    return number(value) + " [(" + numerator + ")/(" + denominator + ")]";
  }

  /** The end of a store's declaration. */
  String initial(OptionalDouble initial, String unit) {
    return initial.isEmpty()
        ? ";"
        : " { initial = " + number(sign * initial.getAsDouble()) + " [" + unit + "]; }";
  }

  /** The end of a source's declaration. */
  String value(Optional<Expression> value, String unit) {
    return value
        .map(given -> " = " + (sign < 0 ? "-(" : "(") + plain(given) + ") [" + unit + "];")
        .orElse(";");
  }

  /** An expression in plain numbers: the clock and the variables are divided by their units. */
  String plain(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return number(constant.value());
    } else if (expression instanceof Expression.Time) {
      return "(time / 1 [s])";
    } else if (expression instanceof Expression.After after) {
      return "after(" + number(after.instant()) + " [s])";
    } else if (expression instanceof Expression.Read read) {
      return variable(read.variable());
    } else if (expression instanceof Expression.Call call) {
      String function =
          call.function() == MathFunction.NEGATE
              ? "-"
              : call.function().name().toLowerCase(Locale.ROOT);
      return "(" + function + "(" + plain(call.argument()) + "))";
    } else if (expression instanceof Expression.Binary binary) {
      return pattern(binary.operator()).formatted(plain(binary.left()), plain(binary.right()));
    }
    throw unwritable("comes from a series");
  }

  private String variable(Variable variable) {
    Domain domain = part.branch().domain();
    boolean across = variable.kind() == Variable.Kind.ACROSS;
    return "("
        + name(across ? domain.acrossName() : domain.throughName())
        + " / "
        + number(sign)
        + " ["
        + (across ? domain.acrossUnit() : domain.throughUnit()).symbol()
        + "])";
  }

  private static String pattern(Operator operator) {
    return switch (operator) {
      case PLUS -> "(%s + %s)";
      case MINUS -> "(%s - %s)";
      case TIMES -> "(%s * %s)";
      case DIVIDE -> "(%s / %s)";
      case POWER -> "(%s ^ %s)";
      case MIN -> "min(%s, %s)";
      case MAX -> "max(%s, %s)";
    };
  }

  private String number(double value) {
    if (!Double.isFinite(value)) {
      throw unwritable("is infinite in a bond graph's terms");
    }
    String digits = Double.toString(Math.abs(value)).replace('E', 'e');
    return value < 0 ? "(-" + digits + ")" : digits;
  }

  private ModelException unwritable(String reason) {
    return ModelException.wrongInput(
        "unwritable-value",
        part.span(),
        "The value of "
            + Words.quote(part.name())
            + " "
            + reason
            + ", so the bond graph cannot be written as text.");
  }
}
