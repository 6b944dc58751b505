package org.hfg.language.syntax;

/** The kinds of token, with the terminal rule of the grammar that each stands for. */
public enum TokenKind {
  /** An identifier, which may or may not be a keyword where it stands. */
  WORD("ID"),
  QUOTED_NAME("ID"),
  NUMBER("NUMBER"),
  /** A whole call of {@code series} on plain numbers. */
  SERIES("SERIES"),
  UNIT("UNIT"),
  STRING("STRING"),
  SYMBOL("ANY_OTHER"),
  /** A character that the language does not use, or a quote or comment that never ends. */
  INVALID("ANY_OTHER"),
  SPACE("WS"),
  LINE_COMMENT("SL_COMMENT"),
  BLOCK_COMMENT("ML_COMMENT"),
  END("EOF");

  private final String terminal;

  TokenKind(String terminal) {
    this.terminal = terminal;
  }

  /** The name of the grammar's terminal rule. */
  public String terminal() {
    return terminal;
  }

  public boolean isComment() {
    return this == LINE_COMMENT || this == BLOCK_COMMENT;
  }

  public boolean isName() {
    return this == WORD || this == QUOTED_NAME;
  }
}
