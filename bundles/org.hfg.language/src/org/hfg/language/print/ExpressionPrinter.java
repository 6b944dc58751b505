package org.hfg.language.print;

import java.util.List;
import java.util.stream.Collectors;
import org.hfg.language.syntax.Literals;
import org.hfg.model.Call;
import org.hfg.model.Expression;
import org.hfg.model.HfgPackage;
import org.hfg.model.NameReference;
import org.hfg.model.Negation;
import org.hfg.model.NumberLiteral;
import org.hfg.model.NumberSeries;
import org.hfg.model.Operation;
import org.hfg.model.StringLiteral;
import org.hfg.model.UnitExpression;
import org.hfg.model.Weighted;

/** Writes expressions with the brackets that their shape needs, and no others. */
final class ExpressionPrinter {
  /** How tightly an expression holds together, from the loosest. */
  private enum Binding {
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM
  }

  private ExpressionPrinter() {}

  static String print(Expression expression) {
    return switch (expression.eClass().getClassifierID()) {
      case HfgPackage.NUMBER_LITERAL ->
          Literals.writeNumber(((NumberLiteral) expression).getValue());
      case HfgPackage.NUMBER_SERIES ->
          Literals.writeSeries(((NumberSeries) expression).getValues());
      case HfgPackage.STRING_LITERAL ->
          Literals.writeString(((StringLiteral) expression).getValue());
      case HfgPackage.NAME_REFERENCE ->
          ((NameReference) expression)
              .getSegments().stream().map(Literals::writeName).collect(Collectors.joining("."));
      case HfgPackage.CALL -> call((Call) expression);
      case HfgPackage.UNIT_EXPRESSION -> quantity((UnitExpression) expression);
      case HfgPackage.NEGATION ->
          "-" + operand(((Negation) expression).getOperand(), Binding.POWER);
      default -> operation((Operation) expression);
    };
  }

  /** The weight of a term with the space after it, or the empty text if it has none. */
  static String weight(Weighted term) {
    Expression weight = term.getWeight();
    if (weight == null) {
      return "";
    }
    return isPlainNumber(weight) ? print(weight) + " " : "(" + print(weight) + ") ";
  }

  private static boolean isPlainNumber(Expression expression) {
    return expression instanceof NumberLiteral number
        && number.getValue() >= 0
        && Double.isFinite(number.getValue());
  }

  private static String call(Call call) {
    return call.getArguments().stream()
        .map(ExpressionPrinter::print)
        .collect(Collectors.joining(", ", Literals.writeName(call.getFunction()) + "(", ")"));
  }

  private static String quantity(UnitExpression quantity) {
    Expression value = quantity.getValue();
    boolean bare =
        value instanceof NumberLiteral number && Double.isFinite(number.getValue())
            || value instanceof Call
            || value instanceof NumberSeries;
    return (bare ? print(value) : "(" + print(value) + ")") + " [" + quantity.getUnit() + "]";
  }

  private static String operation(Operation operation) {
    List<Expression> operands = operation.getOperands();
    Binding binding = binding(operation);
    if (binding == Binding.POWER) {
      return operand(operands.get(0), Binding.ATOM) + "^" + operand(operands.get(1), Binding.SIGN);
    }
    Binding tighter = Binding.values()[binding.ordinal() + 1];
    StringBuilder text = new StringBuilder(operand(operands.get(0), tighter));
    for (int i = 1; i < operands.size(); i++) {
      text.append(' ')
          .append(operation.getOperators().get(i - 1).getLiteral())
          .append(' ')
          .append(operand(operands.get(i), tighter));
    }
    return text.toString();
  }

  private static String operand(Expression expression, Binding needed) {
    return binding(expression).compareTo(needed) < 0
        ? "(" + print(expression) + ")"
        : print(expression);
  }

  private static Binding binding(Expression expression) {
    if (expression instanceof Operation operation) {
      return switch (operation.getOperators().get(0)) {
        case ADD, SUBTRACT -> Binding.SUM;
        case MULTIPLY, DIVIDE -> Binding.PRODUCT;
        case POWER -> Binding.POWER;
      };
    }
    Expression magnitude =
        expression instanceof UnitExpression quantity ? quantity.getValue() : expression;
    boolean signed =
        expression instanceof Negation
            || magnitude instanceof NumberLiteral number && number.getValue() < 0;
    return signed ? Binding.SIGN : Binding.ATOM;
  }
}
