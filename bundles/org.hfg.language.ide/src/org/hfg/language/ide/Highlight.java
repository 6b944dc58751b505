package org.hfg.language.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.hfg.language.scoping.Space;
import org.hfg.language.syntax.Comments;
import org.hfg.language.syntax.Mention;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;
import org.hfg.language.syntax.TokenTypes;
import org.hfg.model.Assignment;
import org.hfg.model.Call;
import org.hfg.model.NameReference;
import org.hfg.model.NamedElement;
import org.hfg.model.NumberSeries;
import org.hfg.transform.Vocabulary;

/** A stretch of text with a style. Text in none is plain. */
public record Highlight(int offset, int length, Style style) {
  private static final Set<String> INNER_KEYWORDS = Set.of("from", "to");

  /** The highlights of some lines, from their tokens alone: fast enough for each keystroke. */
  public static List<Highlight> lexical(String text) {
    return scan(
        text,
        (scanner, first) -> {
          String word = scanner.text();
          return (first && TokenTypes.isKeyword(word) || INNER_KEYWORDS.contains(word))
              ? Style.KEYWORD
              : null;
        });
  }

  /** All highlights, with each name styled by what it stands for. */
  public static List<Highlight> semantic(Document document) {
    Map<Integer, Style> names = new HashMap<>();
    for (Mention mention : document.map().mentions()) {
      names.put(mention.span().offset(), unresolved(mention));
    }
    document
        .occurrences(document.model().file())
        .forEach(each -> names.put(each.span().offset(), style(each.target())));
    String text = document.source().text();
    return scan(
        text,
        (scanner, first) ->
            names.getOrDefault(
                scanner.start(), TokenTypes.isKeyword(scanner.text()) ? Style.KEYWORD : null));
  }

  private static Style unresolved(Mention mention) {
    EObject owner = mention.owner();
    if (mention.feature().getEType() instanceof EEnum || Boolean.TRUE.equals(mention.value())) {
      return Style.KEYWORD;
    } else if (owner instanceof NameReference path) {
      List<String> choices =
          path.eContainer() instanceof Assignment setting
              ? Vocabulary.choices(setting.getName())
              : List.of();
      return choices.contains(mention.name())
              || Vocabulary.names(Vocabulary.constants()).contains(mention.name())
          ? Style.BUILT_IN
          : null;
    }
    return owner instanceof Assignment
        ? Style.SETTING
        : owner instanceof Call || owner instanceof NumberSeries ? Style.BUILT_IN : null;
  }

  private static Style style(EObject target) {
    return !(target instanceof NamedElement named)
        ? Style.PROCESS
        : switch (Space.of(named)) {
          case TYPE, DOMAIN, SYSTEM -> Style.TYPE;
          case OPERAND -> Style.OPERAND;
          case PROCESS -> Style.PROCESS;
          case PARAMETER -> Style.PARAMETER;
          case UNIT -> Style.UNIT;
          default -> null;
        };
  }

  /** The style of a name may hang on whether it is the first word of a declaration. */
  private static List<Highlight> scan(String text, BiFunction<Scanner, Boolean, Style> names) {
    List<Highlight> highlights = new ArrayList<>();
    Scanner scanner = Scanner.detailed(text);
    boolean first = true;
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      Style style = kind.isName() ? names.apply(scanner, first) : style(kind, scanner);
      if (style != null) {
        highlights.add(new Highlight(scanner.start(), scanner.end() - scanner.start(), style));
      }
      if (kind != TokenKind.SPACE && !kind.isComment()) {
        first = kind == TokenKind.SYMBOL && ";{}".contains(scanner.symbol());
      }
    }
    return highlights;
  }

  private static Style style(TokenKind kind, Scanner scanner) {
    return switch (kind) {
      case LINE_COMMENT -> Style.COMMENT;
      case BLOCK_COMMENT ->
          Comments.isDocumentation(scanner.text()) ? Style.DOCUMENTATION : Style.COMMENT;
      case INVALID -> scanner.text().startsWith("/*") ? Style.COMMENT : null;
      case STRING -> Style.STRING;
      case NUMBER -> Style.NUMBER;
      case UNIT -> Style.UNIT;
      default -> null;
    };
  }
}
