package org.hfg.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.RuleCall;

/**
 * All the ways in which the grammar can go on after some tokens.
 *
 * <p>This runs the grammar as a pushdown automaton with every choice open at once, like the move
 * and closure steps of Parr, Harwell and Fisher's ALL(*) parsing (2014). The grammar must have no
 * left recursion and no loop that matches nothing. A token is then accepted exactly when some valid
 * file begins with the tokens so far and that one.
 */
public final class Prediction {
  /**
   * An element still to be matched, on a stack of those that follow it.
   *
   * @param repeated whether it has matched once already, which makes it optional
   */
  private record Pending(AbstractElement element, boolean repeated, Pending rest) {}

  /** How many tokens into a declaration successors are remembered, which bounds their memory. */
  private static final int REMEMBERED = 32;

  private final List<Pending> terminals = new ArrayList<>();
  private final Map<Integer, Prediction> successors = new HashMap<>();
  private final int distance;
  private boolean complete;

  private Prediction(int distance) {
    this.distance = distance;
  }

  /** The start of a file. */
  static Prediction start() {
    Prediction start = new Prediction(0);
    start.expand(new Pending(Grammars.ACCESS.getModelRule().getAlternatives(), false, null));
    return start;
  }

  /** What may follow a token, or null if the token cannot stand here. */
  Prediction after(TokenKind kind, int type) {
    return distance < REMEMBERED
        ? successors.computeIfAbsent(type, key -> move(kind, TokenTypes.spelling(type)))
        : move(kind, TokenTypes.spelling(type));
  }

  /** Whether two predictions allow the same texts, so that the successors of one serve for both. */
  boolean isLike(Prediction other) {
    return complete == other.complete
        && terminals.size() == other.terminals.size()
        && IntStream.range(0, terminals.size())
            .allMatch(i -> isSame(terminals.get(i), other.terminals.get(i)));
  }

  private Prediction move(TokenKind kind, String spelling) {
    Prediction next = null;
    for (Pending terminal : terminals) {
      if (new Expectation(terminal.element).accepts(kind, spelling)) {
        next = next == null ? new Prediction(distance + 1) : next;
        next.expand(terminal.rest);
      }
    }
    return next;
  }

  /** Whether the file may end here. */
  boolean isComplete() {
    return complete;
  }

  /** Whether a keyword or a symbol may stand here as itself, and not only as a name. */
  public boolean expects(String spelling) {
    return !spelling.isEmpty()
        && expectations().stream().anyMatch(next -> next.spelling().equals(spelling));
  }

  /** The tokens that may stand here, in the order of the grammar. */
  public List<Expectation> expectations() {
    return terminals.stream().map(terminal -> new Expectation(terminal.element)).toList();
  }

  private void expand(Pending pending) {
    if (pending == null) {
      complete = true;
      return;
    }
    AbstractElement element = pending.element;
    enter(
        element,
        GrammarUtil.isMultipleCardinality(element)
            ? new Pending(element, true, pending.rest)
            : pending.rest);
    if (pending.repeated || GrammarUtil.isOptionalCardinality(element)) {
      expand(pending.rest);
    }
  }

  private void enter(AbstractElement element, Pending rest) {
    if (element instanceof Group group) {
      Pending stack = rest;
      for (int i = group.getElements().size() - 1; i >= 0; i--) {
        stack = new Pending(group.getElements().get(i), false, stack);
      }
      expand(stack);
    } else if (element instanceof Alternatives alternatives) {
      alternatives.getElements().forEach(each -> expand(new Pending(each, false, rest)));
    } else if (element instanceof Assignment assignment) {
      enter(assignment.getTerminal(), rest);
    } else if (element instanceof CrossReference reference) {
      enter(reference.getTerminal(), rest);
    } else if (element instanceof EnumLiteralDeclaration literal) {
      enter(literal.getLiteral(), rest);
    } else if (element instanceof Action) {
      expand(rest);
    } else if (element instanceof RuleCall call && !isOneToken(call)) {
      expand(new Pending(call.getRule().getAlternatives(), false, rest));
    } else if (terminals.stream()
        .noneMatch(other -> other.element == element && isSame(other.rest, rest))) {
      terminals.add(new Pending(element, false, rest));
    }
  }

  /** Two stacks are alike if they hold the same elements down to where they are shared. */
  private static boolean isSame(Pending first, Pending second) {
    Pending one = first;
    Pending other = second;
    while (one != other
        && one != null
        && other != null
        && one.element == other.element
        && one.repeated == other.repeated) {
      one = one.rest;
      other = other.rest;
    }
    return one == other;
  }

  private static boolean isOneToken(RuleCall call) {
    return !GrammarUtil.isEObjectRule(call.getRule()) && !(call.getRule() instanceof EnumRule);
  }
}
