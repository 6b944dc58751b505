package org.hfg.language.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hfg.language.parser.antlr.internal.InternalHfgParser;

/** The keywords and symbols of the grammar, with the numbers that its parser knows them by. */
public final class TokenTypes {
  private static final String[] NAMES = InternalHfgParser.tokenNames;
  private static final Map<String, Integer> FIXED = new HashMap<>();
  private static final String[] SPELLINGS = new String[NAMES.length];
  private static final int[] TERMINALS = new int[TokenKind.values().length];

  static {
    for (int type = 0; type < NAMES.length; type++) {
      if (NAMES[type].startsWith("'")) {
        SPELLINGS[type] = NAMES[type].substring(1, NAMES[type].length() - 1);
        FIXED.put(SPELLINGS[type], type);
      }
    }
    for (TokenKind kind : TokenKind.values()) {
      TERMINALS[kind.ordinal()] = Arrays.asList(NAMES).indexOf("RULE_" + kind.terminal());
    }
  }

  private TokenTypes() {}

  /** The parser's number for the token that a scanner is at. The end of the text is -1. */
  public static int type(Scanner scanner, TokenKind kind) {
    return switch (kind) {
      case SYMBOL -> type(scanner.symbol());
      case WORD -> FIXED.getOrDefault(scanner.text(), InternalHfgParser.RULE_ID);
      default -> TERMINALS[kind.ordinal()];
    };
  }

  public static boolean isKeyword(String word) {
    return FIXED.containsKey(word);
  }

  static int type(String keywordOrSymbol) {
    return FIXED.get(keywordOrSymbol);
  }

  /** The keyword or symbol with a number, or the empty text for any other kind of token. */
  static String spelling(int type) {
    return type < 0 || SPELLINGS[type] == null ? "" : SPELLINGS[type];
  }
}
