package org.hfg.exchange.toolbox;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hfg.core.net.Setting;
import org.hfg.model.Assignment;
import org.hfg.model.Call;
import org.hfg.model.Configurable;
import org.hfg.model.ElementPath;
import org.hfg.model.Expression;
import org.hfg.model.HfgFactory;
import org.hfg.model.NameReference;
import org.hfg.model.NamedElement;
import org.hfg.model.Negation;
import org.hfg.model.NumberLiteral;
import org.hfg.model.Operation;
import org.hfg.model.Operator;
import org.hfg.model.Weighted;

/** Makes the small parts of a model. */
final class Build {
  static final HfgFactory FACTORY = HfgFactory.eINSTANCE;

  private Build() {}

  static <T extends NamedElement> T named(T element, String name) {
    element.setName(name);
    return element;
  }

  static Expression number(double value) {
    if (value == Double.NEGATIVE_INFINITY || value == Double.POSITIVE_INFINITY) {
      return value > 0 ? path(List.of("inf")) : negated(path(List.of("inf")));
    }
    NumberLiteral literal = FACTORY.createNumberLiteral();
    literal.setValue(value + 0.0);
    return literal;
  }

  private static Expression negated(Expression value) {
    Negation negation = FACTORY.createNegation();
    negation.setOperand(value);
    return negation;
  }

  static Expression series(double[] values) {
    Call call = FACTORY.createCall();
    call.setFunction("series");
    Arrays.stream(values).forEach(value -> call.getArguments().add(number(value)));
    return call;
  }

  static NameReference path(List<String> segments) {
    NameReference reference = FACTORY.createNameReference();
    reference.getSegments().addAll(segments);
    return reference;
  }

  static ElementPath pathTo(NamedElement target) {
    ElementPath path = FACTORY.createElementPath();
    path.setTarget(target);
    return path;
  }

  /** A weight of one is not written. */
  static <T extends Weighted> T weighted(T term, double weight) {
    term.setWeight(weight == 1 ? null : number(weight));
    return term;
  }

  static double weightOf(Weighted term) {
    return term.getWeight() instanceof NumberLiteral literal ? literal.getValue() : 1;
  }

  /** The operands joined by one operator, or the only operand. */
  static Expression operation(Operator operator, List<Expression> operands) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    Operation operation = FACTORY.createOperation();
    operation.getOperands().addAll(operands);
    operation.getOperators().addAll(Collections.nCopies(operands.size() - 1, operator));
    return operation;
  }

  static void set(Configurable owner, String name, Expression value) {
    Assignment assignment = FACTORY.createAssignment();
    assignment.setName(name);
    assignment.setValue(value);
    owner.getSettings().add(assignment);
  }

  static void set(Configurable owner, Setting setting, double value) {
    set(owner, setting.word(), number(value));
  }

  /** Sets a word, such as {@code free} or {@code true}. */
  static void set(Configurable owner, Setting setting, String word) {
    set(owner, setting.word(), path(List.of(word)));
  }
}
