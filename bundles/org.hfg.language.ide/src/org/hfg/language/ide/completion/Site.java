package org.hfg.language.ide.completion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.language.ide.Document;
import org.hfg.language.scoping.Names;
import org.hfg.language.scoping.PathResolver;
import org.hfg.language.scoping.Space;
import org.hfg.language.syntax.Cursor;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.Prediction;
import org.hfg.language.syntax.Tokens;
import org.hfg.model.Model;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.OperandDeclaration;
import org.hfg.model.query.Declarations;

/**
 * The surroundings of the caret. The declaration that is being typed is seldom in the model yet, so
 * what it says is read from its tokens, and only what encloses it from the model.
 */
final class Site {
  private final Document document;
  private final Tokens tokens;
  private final int token;
  private final Cursor cursor;
  private final EObject body;

  Site(Document document, Tokens tokens, int token, Cursor cursor) {
    this.document = document;
    this.tokens = tokens;
    this.token = token;
    this.cursor = cursor;
    this.body = body(document, cursor.bodyOffset());
  }

  private static EObject body(Document document, int offset) {
    Model root = document.model().root();
    EObject found =
        document.map().elementsAt(root, offset).stream()
            .reduce((outer, inner) -> inner)
            .orElse(root);
    return found instanceof OperandDeclaration line
        ? line.getOperands().get(line.getOperands().size() - 1).getNet()
        : found;
  }

  Prediction prediction() {
    return cursor.prediction();
  }

  Names names() {
    return document.model().names();
  }

  /** The element in whose body the caret is. */
  EObject body() {
    return body;
  }

  Namespace namespace() {
    return Declarations.namespace(body);
  }

  boolean startsDeclaration() {
    return token == cursor.firstToken();
  }

  /** The keyword of the declaration, or the empty text in a setting. */
  String keyword() {
    return tokens.is(cursor.firstToken() + 1, "=") ? "" : tokens.spelling(cursor.firstToken());
  }

  String firstWord() {
    return tokens.text(cursor.firstToken());
  }

  /** Whether the declaration has a symbol before the caret. */
  boolean isAfter(String symbol) {
    return IntStream.range(cursor.firstToken(), token).anyMatch(index -> tokens.is(index, symbol));
  }

  boolean isBefore(String symbol) {
    return tokens.is(token, symbol) || tokens.kind(token).isName() && tokens.is(token + 1, symbol);
  }

  /** The names that the declaration gives a value to before the caret. */
  Set<String> assigned() {
    return IntStream.range(cursor.firstToken(), token)
        .filter(index -> tokens.is(index + 1, "="))
        .mapToObj(index -> Literals.name(tokens.text(index)))
        .collect(Collectors.toSet());
  }

  /** The type in a declaration that begins {@code part name : Type}, or null. */
  NamedElement partType() {
    int type = cursor.firstToken() + 3;
    return type < token
        ? names().find(namespace(), Space.TYPE, Literals.name(tokens.text(type)))
        : null;
  }

  /** The names of the dotted path that ends just before the caret. */
  List<String> path() {
    Deque<String> segments = new ArrayDeque<>();
    for (int dot = token - 1; dot > 0 && tokens.is(dot, "."); dot -= 2) {
      segments.addFirst(Literals.name(tokens.text(dot - 1)));
    }
    return List.copyOf(segments);
  }

  /** The element at the end of that path, or null if it leads nowhere. */
  EObject pathEnd() {
    List<String> segments = new ArrayList<>(path());
    segments.add("");
    List<EObject> found = new PathResolver(names()).follow(namespace(), segments);
    return found.size() == segments.size() - 1 ? found.get(found.size() - 1) : null;
  }
}
