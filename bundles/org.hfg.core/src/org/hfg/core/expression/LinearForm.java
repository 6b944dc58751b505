package org.hfg.core.expression;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An expression as a sum of variables with coefficients, plus a constant. The coefficients and the
 * constant hold no variable, but may change with time.
 */
public record LinearForm(Map<Variable, Expression> coefficients, Expression constant) {
  /** The expression's linear form, or nothing if it is not linear in its variables. */
  public static Optional<LinearForm> of(Expression expression) {
    Map<Variable, Expression> coefficients = new LinkedHashMap<>();
    Expression constant = Expression.ZERO;
    Deque<Term> open = new ArrayDeque<>(List.of(new Term(Expression.ONE, expression)));
    while (!open.isEmpty()) {
      Term term = open.pop();
      if (term.body instanceof Expression.Read read) {
        coefficients.merge(read.variable(), term.factor, Operator.PLUS::of);
      } else if (!split(term, open)) {
        if (hasVariable(term.body)) {
          return Optional.empty();
        }
        constant = Operator.PLUS.of(constant, Operator.TIMES.of(term.factor, term.body));
      }
    }
    return Optional.of(new LinearForm(Collections.unmodifiableMap(coefficients), constant));
  }

  /** Pushes the parts of a sum, or of a product with one side free of variables. */
  private static boolean split(Term term, Deque<Term> open) {
    if (term.body instanceof Expression.Call call && call.function() == MathFunction.NEGATE) {
      open.push(new Term(MathFunction.NEGATE.of(term.factor), call.argument()));
      return true;
    }
    if (!(term.body instanceof Expression.Binary binary)) {
      return false;
    }
    Operator operator = binary.operator();
    if (operator == Operator.PLUS || operator == Operator.MINUS) {
      open.push(new Term(operator.of(Expression.ZERO, term.factor), binary.right()));
      open.push(new Term(term.factor, binary.left()));
    } else if ((operator == Operator.TIMES || operator == Operator.DIVIDE)
        && !hasVariable(binary.right())) {
      open.push(new Term(operator.of(term.factor, binary.right()), binary.left()));
    } else if (operator == Operator.TIMES && !hasVariable(binary.left())) {
      open.push(new Term(operator.of(term.factor, binary.left()), binary.right()));
    } else {
      return false;
    }
    return true;
  }

  private static boolean hasVariable(Expression expression) {
    return !expression.find(Expression.Read.class).isEmpty();
  }

  /** The coefficient of a variable, which is zero if the variable does not occur. */
  public Expression coefficient(Variable variable) {
    return coefficients.getOrDefault(variable, Expression.ZERO);
  }

  private record Term(Expression factor, Expression body) {}
}
