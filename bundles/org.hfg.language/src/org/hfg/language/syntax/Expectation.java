package org.hfg.language.syntax;

import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;

/** One token that the grammar allows next: a keyword, a symbol, a name or another terminal. */
public record Expectation(AbstractElement element) {
  private static final Set<String> EXPRESSION_RULES =
      Set.of(
          "Factor",
          "Primary",
          "NumberLiteral",
          "NumberSeries",
          "StringLiteral",
          "Call",
          "NameReference",
          "Weight");

  /** The keyword or symbol, or the empty text for any other token. */
  public String spelling() {
    return element instanceof Keyword keyword ? keyword.getValue() : "";
  }

  public boolean isKeyword() {
    return !spelling().isEmpty() && Character.isLetter(spelling().charAt(0));
  }

  /** The terminal rule, which is {@code ID} for every name, or the empty text for a keyword. */
  public String terminal() {
    if (element instanceof RuleCall call) {
      return switch (call.getRule().getName()) {
        case "Name", "PortDomain" -> "ID";
        case "JunctionKind" -> "NUMBER";
        default -> call.getRule().getName();
      };
    }
    return "";
  }

  /** The rule of the grammar in which the token stands. */
  public String rule() {
    return GrammarUtil.containingRule(element).getName();
  }

  /** The feature that the token gives a value to, or the empty text. */
  public String feature() {
    Assignment assignment = GrammarUtil.containingAssignment(element);
    return assignment == null ? "" : assignment.getFeature();
  }

  /** The reference that the token names the target of, if it does. */
  public Optional<EReference> reference() {
    return element.eContainer() instanceof CrossReference reference
        ? Optional.of(GrammarUtil.getReference(reference))
        : Optional.empty();
  }

  /** Whether the token is, or is part of, an operand of an expression. */
  public boolean isInValue() {
    return EXPRESSION_RULES.contains(rule());
  }

  boolean accepts(TokenKind kind, String spelled) {
    return element instanceof Keyword
        ? spelling().equals(spelled)
        : terminal().equals(kind.terminal());
  }
}
