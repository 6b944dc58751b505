package org.hfg.design.edit;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.design.Refusal;
import org.hfg.design.document.Draft;
import org.hfg.design.text.Statement;
import org.hfg.language.ParsedModel;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.Tokens;
import org.hfg.model.HfgPackage;
import org.hfg.model.NamedElement;
import org.hfg.model.Operand;
import org.hfg.model.OperandTerm;
import org.hfg.model.State;
import org.hfg.model.StateTerm;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Transition;
import org.hfg.model.Weighted;

/** Edits the weighted sums of processes and transitions, which diagrams show as arcs. */
public final class Arcs {
  private Arcs() {}

  /** Adds an arc from an operand or a state to a process or a transition, or the other way. */
  public static void add(Draft draft, NamedElement source, NamedElement target, String weight) {
    boolean input = source instanceof Operand || source instanceof State;
    NamedElement node = input ? source : target;
    NamedElement owner = draft.find(input ? target : source);
    List<? extends Weighted> side = side(owner, input);
    if (side.stream().anyMatch(term -> node.getName().equals(node(term).getName()))) {
      throw new Refusal(
          Words.quote(owner.getName()) + " already has this arc; change its weight instead.");
    }
    String term = weight(weight) + Literals.writeName(node.getName());
    draft.change(
        patch -> {
          Statement statement = patch.statement(owner);
          int sign = statement.find(input ? ":" : "->", statement.first());
          Tokens tokens = statement.tokens();
          if (!side.isEmpty()) {
            patch.append(patch.model().span(side.get(side.size() - 1)), " + " + term);
          } else if (tokens.is(sign + 1, ";")
              && tokens.source().text().startsWith(" ;", tokens.end(sign))) {
            patch.replace(statement.span(sign, sign + 1), tokens.text(sign) + " " + term + ";");
          } else {
            patch.append(tokens.span(sign), " " + term);
          }
        });
  }

  /** Moves one end of an arc to another element of the same kind, and keeps its weight. */
  public static void reconnect(Draft draft, Weighted arc, NamedElement end) {
    Weighted term = draft.find(arc);
    boolean input = isInput(term);
    boolean nodeMoves = end instanceof Operand || end instanceof State;
    NamedElement node = nodeMoves ? end : node(term);
    NamedElement owner = (NamedElement) term.eContainer();
    if (nodeMoves
        && side(owner, input).stream()
            .noneMatch(each -> node.getName().equals(node(each).getName()))) {
      draft.change(
          patch -> patch.replace(name(patch.model(), term), Literals.writeName(node.getName())));
      return;
    }
    String weight = weightText(draft.model(), term);
    NamedElement holder = nodeMoves ? owner : end;
    add(draft, input ? node : holder, input ? holder : node, weight);
    Deletion.delete(draft, term);
  }

  /** Writes the weight of an arc; an empty one, or 1, is left out. */
  public static void weigh(Draft draft, Weighted arc, String typed) {
    Weighted term = draft.find(arc);
    draft.change(
        patch ->
            patch.rewrite(
                patch.model().span(term), weight(typed) + name(patch.model(), term).text()));
  }

  /** Lets a transition fire with a process or a capability, given by its path. */
  public static void synchronize(Draft draft, Transition transition, String path) {
    Transition owner = draft.find(transition);
    draft.change(
        patch -> {
          Statement statement = patch.statement(owner);
          String text = (owner.getSynchronizations().isEmpty() ? " on " : ", ") + path;
          if (statement.span().text().endsWith("-> ;")) {
            patch.replace(
                statement.span(statement.last() - 1, statement.last()), "->" + text + ";");
          } else {
            patch.append(statement.head(), text);
          }
        });
  }

  /** The weight of an arc as it is written, which may be empty. */
  public static String weightText(ParsedModel model, Weighted term) {
    Span whole = model.span(term);
    return whole.text().substring(0, name(model, term).offset() - whole.offset()).strip();
  }

  public static boolean isInput(Weighted term) {
    return term.eContainingFeature().getName().equals("inputs");
  }

  static List<? extends Weighted> side(EObject owner, boolean input) {
    if (owner instanceof Transition transition) {
      return input ? transition.getInputs() : transition.getOutputs();
    }
    TransformationProcess process = (TransformationProcess) owner;
    return input ? process.getInputs() : process.getOutputs();
  }

  private static NamedElement node(Weighted term) {
    return term instanceof StateTerm state ? state.getState() : ((OperandTerm) term).getOperand();
  }

  private static Span name(ParsedModel model, Weighted term) {
    return model.span(
        term,
        term instanceof StateTerm
            ? HfgPackage.Literals.STATE_TERM__STATE
            : HfgPackage.Literals.OPERAND_TERM__OPERAND);
  }

  private static String weight(String typed) {
    if (typed.isBlank() || typed.strip().equals("1")) {
      return "";
    }
    String value = Typed.value(typed);
    return (value.matches("[\\d.]+([eE][-+]?\\d+)?|\\([^()]*\\)") ? value : "(" + value + ")")
        + " ";
  }
}
