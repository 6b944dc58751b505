package org.hfg.language.print;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hfg.language.syntax.Literals;
import org.hfg.model.BondStage;
import org.hfg.model.Comparison;
import org.hfg.model.Connection;
import org.hfg.model.ElementPath;
import org.hfg.model.Expression;
import org.hfg.model.NamedElement;
import org.hfg.model.OperandTerm;
import org.hfg.model.PortBinding;
import org.hfg.model.StateTerm;
import org.hfg.model.Synchronization;
import org.hfg.model.TransportationProcess;
import org.hfg.model.Weighted;
import org.hfg.model.util.HfgSwitch;

/** Writes the pieces that declarations are made of, none of which is a declaration itself. */
final class Phrases extends HfgSwitch<String> {
  private static final Phrases INSTANCE = new Phrases();

  private Phrases() {}

  /** A piece, or the name of a named element. */
  static String of(EObject element) {
    return INSTANCE.doSwitch(element);
  }

  static String joined(List<? extends EObject> elements, String separator) {
    return elements.stream().map(Phrases::of).collect(Collectors.joining(separator));
  }

  /** Two weighted sums with an arrow between them, after the colon of a declaration. */
  static String sides(List<? extends Weighted> inputs, List<? extends Weighted> outputs) {
    return " : "
        + joined(inputs, " + ")
        + (inputs.isEmpty() ? "-> " : " -> ")
        + joined(outputs, " + ");
  }

  static String withUnit(NamedElement element, String unit) {
    return of(element) + (unit == null || unit.isBlank() ? "" : " [" + unit + "]");
  }

  static String comparison(Comparison comparison) {
    return of(comparison.getLeft())
        + " "
        + comparison.getRelation().getLiteral()
        + " "
        + of(comparison.getRight());
  }

  @Override
  public String caseNamedElement(NamedElement element) {
    return Literals.writeName(element.getName());
  }

  @Override
  public String caseExpression(Expression expression) {
    return ExpressionPrinter.print(expression);
  }

  @Override
  public String caseOperandTerm(OperandTerm term) {
    return ExpressionPrinter.weight(term) + of(term.getOperand());
  }

  @Override
  public String caseStateTerm(StateTerm term) {
    return ExpressionPrinter.weight(term) + of(term.getState());
  }

  @Override
  public String caseSynchronization(Synchronization link) {
    return ExpressionPrinter.weight(link) + of(link.getTarget());
  }

  @Override
  public String caseElementPath(ElementPath path) {
    return joined(path.getInstances(), ".")
        + (path.getInstances().isEmpty() ? "" : ".")
        + of(path.getTarget());
  }

  @Override
  public String caseTransportationProcess(TransportationProcess route) {
    return "from " + of(route.getOrigin()) + " to " + of(route.getDestination());
  }

  @Override
  public String caseConnection(Connection connection) {
    return of(connection.getFrom()) + " -> " + of(connection.getTo());
  }

  @Override
  public String casePortBinding(PortBinding binding) {
    return of(binding.getPort()) + " = " + of(binding.getTerminal());
  }

  @Override
  public String caseBondStage(BondStage stage) {
    return joined(stage.getEnds(), ", ");
  }
}
