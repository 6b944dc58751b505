package org.hfg.exchange.sysml.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.syntax.Cursor;
import org.hfg.exchange.sysml.syntax.Reference;
import org.hfg.exchange.sysml.syntax.Token;
import org.hfg.model.Call;
import org.hfg.model.Comparison;
import org.hfg.model.Expression;
import org.hfg.model.HfgFactory;
import org.hfg.model.NameReference;
import org.hfg.model.Negation;
import org.hfg.model.NumberLiteral;
import org.hfg.model.Operation;
import org.hfg.model.Operator;
import org.hfg.model.Relation;
import org.hfg.model.StringLiteral;
import org.hfg.model.UnitExpression;

/** Reads one expression of SysML v2 as one of ours, by recursive descent. */
final class Formula {
  private static final HfgFactory MAKE = HfgFactory.eINSTANCE;

  private final Cursor tokens;
  private final Vocabulary vocabulary;
  private int depth;

  /** What the names in an expression mean. */
  interface Vocabulary {
    Expression value(Reference name);

    /** The variable with this heading in the results. */
    Expression column(String heading);

    String function(Reference name);

    String unit(List<Token> written);
  }

  Formula(List<Token> written, Span place, Vocabulary vocabulary) {
    this.tokens = new Cursor(written, place);
    this.vocabulary = vocabulary;
  }

  Expression whole() {
    return ended(sum());
  }

  /** The values of a sequence in brackets, or the only value. */
  List<Expression> sequence() {
    Expression all = whole();
    if (all instanceof Call call && call.getFunction().equals("series")) {
      return List.copyOf(call.getArguments());
    } else if (all instanceof UnitExpression measured
        && measured.getValue() instanceof Call call
        && call.getFunction().equals("series")) {
      return List.copyOf(call.getArguments()).stream()
          .map(value -> measured(value, measured.getUnit()))
          .toList();
    }
    return List.of(all);
  }

  <C extends Comparison> C into(C comparison) {
    comparison.setLeft(sum());
    if (!tokens.peek().is("==", "<=", ">=")) {
      throw unsupported("'==', '<=' or '>='");
    }
    Token sign = tokens.next();
    comparison.setRelation(
        sign.is("==") ? Relation.EQUAL : sign.is("<=") ? Relation.AT_MOST : Relation.AT_LEAST);
    comparison.setRight(sum());
    return ended(comparison);
  }

  private <T> T ended(T read) {
    if (!tokens.atEnd()) {
      throw unsupported("an arithmetic operator or the end");
    }
    return read;
  }

  private Expression sum() {
    return chain(this::product, "+", Operator.ADD, "-", Operator.SUBTRACT);
  }

  private Expression product() {
    return chain(this::power, "*", Operator.MULTIPLY, "/", Operator.DIVIDE);
  }

  private Expression chain(
      Supplier<Expression> operand,
      String sign,
      Operator operator,
      String otherSign,
      Operator other) {
    Expression first = operand.get();
    if (!tokens.peek().is(sign, otherSign)) {
      return first;
    }
    Operation chain = MAKE.createOperation();
    chain.getOperands().add(first);
    while (tokens.peek().is(sign, otherSign)) {
      chain.getOperators().add(tokens.next().is(sign) ? operator : other);
      chain.getOperands().add(operand.get());
    }
    return chain;
  }

  /** In SysML a sign binds more tightly than a power. */
  private Expression power() {
    Expression base = signed();
    if (!tokens.take("^", "**")) {
      return base;
    }
    Operation power = MAKE.createOperation();
    power.getOperands().addAll(List.of(base, deeper(this::power)));
    power.getOperators().add(Operator.POWER);
    return power;
  }

  private Expression signed() {
    if (tokens.take("-")) {
      Negation negation = MAKE.createNegation();
      negation.setOperand(deeper(this::signed));
      return negation;
    }
    tokens.take("+");
    Expression value = deeper(this::primary);
    return tokens.peek().is("[") ? measured(value, vocabulary.unit(tokens.bracketed())) : value;
  }

  private static Expression measured(Expression value, String unit) {
    UnitExpression measured = MAKE.createUnitExpression();
    measured.setValue(value);
    measured.setUnit(unit);
    return measured;
  }

  private Expression deeper(Supplier<Expression> inner) {
    if (++depth > Limits.NESTING) {
      throw ModelException.wrongInput(
          "too-deep",
          tokens.peek().span(),
          "This value is nested more deeply than the limit of " + Limits.NESTING + ".");
    }
    Expression read = inner.get();
    depth--;
    return read;
  }

  private Expression primary() {
    Token next = tokens.peek();
    if (next.kind() == Token.Kind.NUMBER) {
      return number(Double.parseDouble(tokens.next().text()));
    } else if (next.kind() == Token.Kind.STRING) {
      StringLiteral string = MAKE.createStringLiteral();
      string.setValue(tokens.next().text());
      return string;
    } else if (tokens.take("true", "false", "*")) {
      return name(List.of(next.is("*") ? "inf" : next.text()));
    } else if (next.is("(")) {
      List<Expression> values = arguments();
      return values.size() == 1 ? values.get(0) : call("series", values);
    }
    Reference name =
        tokens.reference().orElseThrow(() -> unsupported("a number, a name or a bracket"));
    if (!tokens.peek().is("(")) {
      return vocabulary.value(name);
    }
    String function = vocabulary.function(name);
    List<Expression> arguments = arguments();
    if (arguments.size() == 1
        && function.equals("column")
        && arguments.get(0) instanceof StringLiteral heading) {
      return vocabulary.column(heading.getValue());
    }
    boolean twice =
        function.equals("series")
            && arguments.size() == 1
            && arguments.get(0) instanceof Call inner
            && inner.getFunction().equals(function);
    return twice ? arguments.get(0) : call(function, arguments);
  }

  private List<Expression> arguments() {
    tokens.next();
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (tokens.take(","));
    if (!tokens.take(")")) {
      throw unsupported("an arithmetic operator, ',' or ')'");
    }
    return arguments;
  }

  private static Expression call(String function, List<Expression> arguments) {
    Call call = MAKE.createCall();
    call.setFunction(function);
    call.getArguments().addAll(arguments);
    return call;
  }

  static Expression number(double value) {
    NumberLiteral number = MAKE.createNumberLiteral();
    number.setValue(value);
    return number;
  }

  static NameReference name(List<String> segments) {
    NameReference name = MAKE.createNameReference();
    name.getSegments().addAll(segments);
    return name;
  }

  private ModelException unsupported(String expected) {
    Token found = tokens.peek();
    return ModelException.wrongInput(
        "unsupported-expression",
        found.span(),
        "This value cannot be imported: "
            + expected
            + " was expected"
            + (tokens.atEnd() ? " at its end." : ", not " + Words.quote(found.text()) + "."));
  }
}
