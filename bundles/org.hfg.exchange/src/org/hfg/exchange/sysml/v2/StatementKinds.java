package org.hfg.exchange.sysml.v2;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.exchange.sysml.syntax.Keywords;
import org.hfg.exchange.sysml.syntax.Statement;
import org.hfg.exchange.sysml.syntax.Token;
import org.hfg.exchange.sysml.tree.Kind;

/** Tells from a statement's keywords what it declares. */
final class StatementKinds {
  /** Keywords that make an element one that is passed over, whatever follows them. */
  private static final Set<String> FOREIGN =
      Keywords.words(
          """
      @ metadata variant snapshot timeslice event state exhibit transition entry exit do requirement satisfy concern
      verification verify case include view viewpoint rendering render expose calc dependency filter actor
      stakeholder subject fork join merge decide terminate
      """);

  private static final Map<String, Kind> KINDS =
      Map.ofEntries(
          Map.entry("package", Kind.PACKAGE),
          Map.entry("part", Kind.PART),
          Map.entry("item", Kind.ITEM),
          Map.entry("port", Kind.PORT),
          Map.entry("action", Kind.ACTION),
          Map.entry("perform", Kind.ACTION),
          Map.entry("attribute", Kind.VALUE),
          Map.entry("enum", Kind.VALUE),
          Map.entry("flow", Kind.FLOW),
          Map.entry("message", Kind.FLOW),
          Map.entry("connection", Kind.CONNECTION),
          Map.entry("connect", Kind.CONNECTION),
          Map.entry("interface", Kind.CONNECTION),
          Map.entry("binding", Kind.BINDING),
          Map.entry("bind", Kind.BINDING),
          Map.entry("allocation", Kind.ALLOCATION),
          Map.entry("allocate", Kind.ALLOCATION),
          Map.entry("analysis", Kind.ANALYSIS),
          Map.entry("constraint", Kind.CONSTRAINT),
          Map.entry("alias", Kind.ALIAS));
  private static final Set<String> MODIFIERS =
      Keywords.words(
          "public private protected abstract ref in out inout return end derived constant variation individual");
  private static final Map<String, String> NOUNS =
      Map.ofEntries(
          Map.entry("@", "metadata annotation"),
          Map.entry("metadata", "metadata annotation"),
          Map.entry("case", "use case"),
          Map.entry("include", "use case"),
          Map.entry("exhibit", "state"),
          Map.entry("satisfy", "satisfaction"),
          Map.entry("calc", "calculation"),
          Map.entry("connect", "connection"),
          Map.entry("bind", "binding"),
          Map.entry("allocate", "allocation"),
          Map.entry("perform", "action"),
          Map.entry("then", "succession"),
          Map.entry("first", "succession"),
          Map.entry("else", "succession"),
          Map.entry("if", "succession"),
          Map.entry("assert", "constraint"),
          Map.entry("decide", "decision"),
          Map.entry("assign", "assignment"),
          Map.entry("send", "send action"),
          Map.entry("accept", "accept action"),
          Map.entry("until", "loop condition"));

  private StatementKinds() {}

  static Kind kind(Statement statement) {
    if (statement.keywords().stream().anyMatch(FOREIGN::contains)) {
      return Kind.OTHER;
    }
    Optional<Kind> named =
        statement.keywords().stream().filter(KINDS::containsKey).findFirst().map(KINDS::get);
    if (named.isPresent()) {
      return named.get();
    } else if (isControlStructure(statement)) {
      return Kind.ACTION;
    }
    return MODIFIERS.containsAll(statement.keywords()) && statement.rest().isEmpty()
        ? Kind.FEATURE
        : Kind.OTHER;
  }

  /** A branch or a loop counts as an action that is made of those in its body. */
  private static boolean isControlStructure(Statement statement) {
    return statement.tokens().stream()
            .anyMatch(token -> token.is("if", "else", "loop", "while", "for"))
        && statement.children().stream().anyMatch(child -> kind(child) == Kind.ACTION);
  }

  /** What messages call it. */
  static String noun(Statement statement) {
    List<String> words = statement.keywords();
    String word =
        words.stream()
            .filter(FOREIGN::contains)
            .findFirst()
            .or(() -> words.stream().filter(KINDS::containsKey).findFirst())
            .or(
                () ->
                    statement.rest().stream()
                        .limit(1)
                        .filter(token -> token.kind() == Token.Kind.KEYWORD)
                        .map(Token::text)
                        .findFirst())
            .or(() -> words.stream().filter(other -> !MODIFIERS.contains(other)).findFirst())
            .orElse(statement.rest().isEmpty() ? "attribute" : "unreadable statement");
    return NOUNS.getOrDefault(word, word);
  }
}
