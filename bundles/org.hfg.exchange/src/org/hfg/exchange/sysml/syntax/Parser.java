package org.hfg.exchange.sysml.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.syntax.Token.Kind;

/**
 * Reads SysML v2 text as a tree of statements. It insists only on brackets and quotes that close,
 * so that it can pass over the parts of the language that no importer needs.
 */
public final class Parser {
  private final Lexer lexer;
  private Token token;

  private Parser(SourceText source) {
    lexer = new Lexer(source);
    token = lexer.next();
  }

  /** The outermost statements of a file, or a {@link ModelException} that says what is broken. */
  public static List<Statement> parse(SourceText source) {
    Parser parser = new Parser(source);
    List<Statement> statements = parser.body(new ArrayList<>(), 0);
    if (parser.token.kind() != Kind.END) {
      throw unopened(parser.token);
    }
    return statements;
  }

  /** The tokens of a value that stands in another kind of file; none if it is not SysML v2. */
  public static List<Token> tokens(String text, Span place) {
    Lexer lexer = new Lexer(new SourceText(place.source().path(), text));
    List<Token> tokens = new ArrayList<>();
    try {
      for (Token next = lexer.next(); next.kind() != Kind.END; next = lexer.next()) {
        tokens.add(new Token(next.kind(), next.text(), place));
      }
    } catch (ModelException prose) {
      return List.of();
    }
    return tokens;
  }

  private Token advance() {
    Token passed = token;
    token = lexer.next();
    return passed;
  }

  private List<Statement> body(List<String> documentation, int depth) {
    List<Statement> statements = new ArrayList<>();
    while (token.kind() != Kind.END && !token.is("}")) {
      Token first = token;
      List<Token> head = head(depth);
      if (token.kind() == Kind.COMMENT) {
        String comment = advance().text();
        if (first.is("doc")) {
          documentation.add(comment);
        }
      } else if (token.is("{")) {
        statements.add(withBody(head, first, depth + 1));
      } else if (token.kind() == Kind.END && depth == 0) {
        throw ModelException.wrongInput(
            "truncated-file",
            first.span(),
            "The file ends in the middle of this declaration; it seems to be truncated, or is not SysML v2.");
      } else {
        if (!head.isEmpty()) {
          statements.add(new Head(head, first.span()).with("", List.of()));
        }
        if (token.is(";")) {
          advance();
        }
      }
    }
    return statements;
  }

  private Statement withBody(List<Token> head, Token first, int depth) {
    Token open = advance();
    checkDepth(depth, open);
    List<String> documentation = new ArrayList<>();
    List<Statement> children = body(documentation, depth);
    if (token.kind() == Kind.END) {
      throw unclosed(open);
    }
    advance();
    return new Head(head, first.span()).with(String.join("\n\n", documentation), children);
  }

  /** The tokens up to a semicolon, a body, or the comment that ends an annotation. */
  private List<Token> head(int depth) {
    List<Token> head = new ArrayList<>();
    Deque<Token> open = new ArrayDeque<>();
    boolean annotation = token.kind() == Kind.COMMENT;
    while (token.kind() != Kind.END && !(open.isEmpty() && endsHead(head, annotation))) {
      annotation |= token.is("doc", "comment", "rep", "language", "locale") && head.size() < 2;
      if (token.is("(", "[", "{")) {
        open.push(token);
        checkDepth(depth + open.size(), token);
      } else if (token.is(")", "]", "}")) {
        close(open);
      }
      Token passed = advance();
      if (passed.kind() != Kind.COMMENT) {
        head.add(passed);
      }
    }
    if (!open.isEmpty()) {
      throw unclosed(open.peek());
    }
    return List.copyOf(head);
  }

  private boolean endsHead(List<Token> head, boolean annotation) {
    if (token.is("{")) {
      int size = head.size();
      boolean inExpression =
          size > 1 && (head.get(size - 2).is("->") || head.get(size - 1).is(".", ".?", "="));
      return !inExpression;
    }
    return token.is(";", "}") || annotation && token.kind() == Kind.COMMENT;
  }

  private void close(Deque<Token> open) {
    if (open.isEmpty()) {
      throw unopened(token);
    } else if ("([{".indexOf(open.peek().text()) != ")]}".indexOf(token.text())) {
      throw ModelException.wrongInput(
          "syntax",
          open.peek().span(),
          "This "
              + Words.quote(open.peek().text())
              + " is not closed before the "
              + Words.quote(token.text())
              + " on line "
              + token.span().line()
              + ".");
    }
    open.pop();
  }

  private static void checkDepth(int depth, Token at) {
    if (depth > Limits.NESTING) {
      throw ModelException.wrongInput(
          "too-deep",
          at.span(),
          "Brackets are nested deeper than the limit of " + Limits.NESTING + ".");
    }
  }

  private static ModelException unclosed(Token open) {
    return ModelException.wrongInput(
        "truncated-file",
        open.span(),
        "The file ends before this "
            + Words.quote(open.text())
            + " is closed; it seems to be truncated.");
  }

  private static ModelException unopened(Token close) {
    return ModelException.wrongInput(
        "syntax", close.span(), "This " + Words.quote(close.text()) + " closes nothing.");
  }
}
