package org.hfg.transform.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.expression.Expression;
import org.hfg.core.expression.MathFunction;
import org.hfg.core.expression.Operator;
import org.hfg.core.expression.Relation;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.model.Block;
import org.hfg.model.Call;
import org.hfg.model.Comparison;
import org.hfg.model.HfgPackage;
import org.hfg.model.NameReference;
import org.hfg.model.Negation;
import org.hfg.model.NumberLiteral;
import org.hfg.model.NumberSeries;
import org.hfg.model.Operation;
import org.hfg.model.UnitExpression;
import org.hfg.transform.instance.Located;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.unit.CompoundUnit;

/** Gives an expression its value and its unit, in one scope. */
public final class Evaluator {
  /** A longer sum is added in halves, so that its tree stays shallow. */
  private static final int SHORT_SUM = 32;

  private final Context context;
  private final Scope scope;
  private final Names names;

  public Evaluator(Context context, Scope scope, Names names) {
    this.context = context;
    this.scope = scope;
    this.names = names;
  }

  /** Evaluates an expression for further checks, whose messages begin with the subject. */
  public Reading read(org.hfg.model.Expression source, String subject) {
    Value value = evaluate(source);
    Optional<Located> parameter =
        source instanceof NameReference reference
            ? Parameters.find(scope, reference.getSegments())
            : Optional.empty();
    return new Reading(
        value, source, subject, parameter.<EObject>map(Located::element).orElse(source), context);
  }

  public Value evaluate(org.hfg.model.Expression source) {
    if (source instanceof NumberLiteral literal) {
      return Value.of(finite(literal.getValue(), source), CompoundUnit.PLAIN);
    } else if (source instanceof UnitExpression measured) {
      return withUnit(measured);
    } else if (source instanceof NameReference reference) {
      return names.value(reference).orElseGet(() -> named(reference));
    } else if (source instanceof Operation operation) {
      return operation(operation);
    } else if (source instanceof Negation negation) {
      return context
          .arithmetic()
          .apply(MathFunction.NEGATE, evaluate(negation.getOperand()), source);
    } else if (source instanceof NumberSeries series) {
      Arrays.stream(series.getValues()).forEach(value -> finite(value, source));
      return Functions.series(series.getValues(), CompoundUnit.PLAIN, context.trace().of(source));
    } else if (source instanceof Call call) {
      return names.call(call, this).orElseGet(() -> new Functions(context, this).call(call));
    }
    throw Mistake.at(
        "unexpected-text",
        context.trace().of(Mistake.linked(source)),
        "A number is needed here. Text in double quotes only names the file and the column of 'csv'.");
  }

  private double finite(double number, org.hfg.model.Expression source) {
    if (!Double.isFinite(number)) {
      throw Mistake.at(
          "not-finite",
          context.trace().of(source),
          "This number is too large to compute with. For no limit, write 'inf'.");
    }
    return number;
  }

  private Value withUnit(UnitExpression measured) {
    CompoundUnit unit = context.units().of(measured, HfgPackage.Literals.UNIT_EXPRESSION__UNIT);
    if (measured.getValue() instanceof Call call && call.getFunction().equals("csv")) {
      return context.files().read(call, unit);
    }
    return context.arithmetic().withUnit(evaluate(measured.getValue()), unit, measured);
  }

  private Value named(NameReference reference) {
    Optional<Located> parameter = Parameters.find(scope, reference.getSegments());
    if (parameter.isPresent()) {
      return context.parameters().value(parameter.get());
    }
    return switch (String.join(".", reference.getSegments())) {
      case "pi" -> Value.of(Math.PI, CompoundUnit.PLAIN);
      case "inf" -> Value.of(Double.POSITIVE_INFINITY, CompoundUnit.PLAIN);
      case "time" -> Value.of(new Expression.Time(), context.clock().unit());
      default -> throw unknown(reference);
    };
  }

  private Mistake unknown(NameReference reference) {
    String name = String.join(".", reference.getSegments());
    List<String> candidates = new ArrayList<>(names.candidates(reference));
    candidates.addAll(Parameters.namesLike(scope, reference.getSegments()));
    candidates.addAll(List.of("pi", "inf", "time"));
    String hint = names.hint(reference);
    if (hint.isEmpty() && scope.namespace() instanceof Block) {
      hint = "A block sees only its own parameters and those at file level.";
    }
    return Mistake.unknown(
        "unknown-name",
        context.trace().of(reference),
        "There is no "
            + (names == Names.NONE ? "parameter " : "variable or parameter ")
            + Words.quote(name)
            + ".",
        Suggestions.nearest(name, candidates),
        hint);
  }

  private Value operation(Operation operation) {
    List<org.hfg.model.Expression> operands = operation.getOperands();
    Operator first = operator(operation, 1);
    if (operands.size() > SHORT_SUM && (first == Operator.PLUS || first == Operator.MINUS)) {
      return sum(operation, 0, operands.size());
    }
    Value result = evaluate(operands.get(0));
    for (int i = 1; i < operands.size(); i++) {
      result =
          context
              .arithmetic()
              .apply(operator(operation, i), result, evaluate(operands.get(i)), operation);
    }
    return result;
  }

  private Value sum(Operation operation, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      return context
          .arithmetic()
          .apply(
              Operator.PLUS,
              sum(operation, from, middle),
              sum(operation, middle, to),
              operation.getOperands().get(middle));
    }
    Value term = evaluate(operation.getOperands().get(from));
    return from > 0 && operator(operation, from) == Operator.MINUS
        ? context.arithmetic().apply(MathFunction.NEGATE, term, operation)
        : term;
  }

  /** The operator that stands before an operand. */
  private static Operator operator(Operation operation, int operand) {
    return switch (operation.getOperators().get(operand - 1)) {
      case ADD -> Operator.PLUS;
      case SUBTRACT -> Operator.MINUS;
      case MULTIPLY -> Operator.TIMES;
      case DIVIDE -> Operator.DIVIDE;
      case POWER -> Operator.POWER;
    };
  }

  /** How the two sides of a comparison relate. */
  public static Relation relation(Comparison comparison) {
    return switch (comparison.getRelation()) {
      case EQUAL -> Relation.EQUAL;
      case AT_MOST -> Relation.AT_MOST;
      case AT_LEAST -> Relation.AT_LEAST;
    };
  }
}
