package org.hfg.language.syntax;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.hfg.core.source.Limits;
import org.hfg.language.parser.antlr.internal.InternalHfgParser;
import org.hfg.model.HfgFactory;
import org.hfg.model.Model;

/**
 * The parser that Xtext generates, made to keep a {@link SourceMap} in place of Xtext's node model,
 * which takes several times the time and memory. It stops at the first syntax error, and leaves
 * references to the linker.
 */
final class ModelBuilder extends InternalHfgParser {
  /** Unwinds the parser at a syntax error. */
  private static final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Rules on the parser's stack: a few for a declaration, and five for each nested call. */
  private static final int MOST_RULES = 6 * Limits.NESTING;

  private final Tokens tokens;
  private final SourceMap map;
  private final Values values;
  private final Map<CrossReference, EReference> references = new IdentityHashMap<>();
  private final int[] firstTokens = new int[MOST_RULES];
  private final EObject[] built = new EObject[MOST_RULES];
  private int depth = -1;
  private CrossReference openReference;

  /** The tokens must have passed {@link Nesting#check}. */
  ModelBuilder(Tokens tokens) {
    super(new TokenCursor(tokens), Grammars.ACCESS);
    this.tokens = tokens;
    this.map = new SourceMap(tokens);
    this.values = new Values(tokens);
  }

  /** The parsed file, or nothing if the tokens break the grammar. */
  Optional<ParsedFile> build() {
    try {
      return Optional.of(new ParsedFile((Model) entryRuleModel(), map, values.problems()));
    } catch (Rejected | RecognitionException syntaxError) {
      return Optional.empty();
    }
  }

  private int lastToken() {
    return input.index() - 1;
  }

  @Override
  protected void enterRule() {
    firstTokens[++depth] = input.index();
    built[depth] = null;
  }

  @Override
  protected void leaveRule() {
    EObject element = built[depth];
    int first = firstTokens[depth--];
    if (element != null) {
      map.addElement(element, first, lastToken());
      Documentation.attach(element, tokens.documentationAt(tokens.start(first)));
    }
  }

  @Override
  protected void newCompositeNode(EObject grammarElement) {
    if (grammarElement instanceof CrossReference reference) {
      openReference = reference;
    }
  }

  @Override
  protected void newLeafNode(Token token, EObject grammarElement) {
    if (openReference != null) {
      // The name's own rules are on the stack, above the rule that holds the reference.
      int owner = depth;
      while (built[owner] == null) {
        owner--;
      }
      map.addMention(
          built[owner],
          references.computeIfAbsent(openReference, GrammarUtil::getReference),
          lastToken());
      openReference = null;
    }
  }

  @Override
  protected void afterParserOrEnumRuleCall() {}

  @Override
  protected EObject createModelElement(AbstractRule rule) {
    return create(rule.getType().getClassifier());
  }

  @Override
  protected EObject createModelElementForParent(AbstractRule rule) {
    return createModelElement(rule);
  }

  @Override
  protected EObject forceCreateModelElement(Action action, EObject previous) {
    return create(action.getType().getClassifier());
  }

  @Override
  protected EObject forceCreateModelElementAndSet(Action action, EObject previous) {
    EObject element = forceCreateModelElement(action, previous);
    set(element, action.getFeature(), previous, null);
    return element;
  }

  @Override
  protected EObject forceCreateModelElementAndAdd(Action action, EObject previous) {
    return forceCreateModelElementAndSet(action, previous);
  }

  private EObject create(EClassifier type) {
    built[depth] = HfgFactory.eINSTANCE.create((EClass) type);
    return built[depth];
  }

  @Override
  protected void set(EObject element, String name, Object parsed, String rule) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
    Object value = parsed;
    if (feature instanceof EAttribute attribute) {
      value = values.of(attribute, parsed, lastToken());
      map.addMention(element, feature, lastToken());
    }
    Features.put(element, feature, value);
  }

  @Override
  protected void setWithLastConsumed(EObject element, String name, Object parsed, String rule) {
    set(element, name, parsed, rule);
  }

  @Override
  protected void setWithLastConsumed(EObject element, String name, boolean parsed, String rule) {
    set(element, name, Boolean.valueOf(parsed), rule);
  }

  @Override
  protected void add(EObject element, String name, Object parsed, String rule) {
    set(element, name, parsed, rule);
  }

  @Override
  public void recover(IntStream stream, RecognitionException failure) {
    throw new Rejected();
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) {
    throw new Rejected();
  }
}
