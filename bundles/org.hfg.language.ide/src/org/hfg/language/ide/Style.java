package org.hfg.language.ide;

import org.eclipse.lsp4j.SemanticTokenTypes;

/** The kinds of text that an editor colours differently. */
public enum Style {
  KEYWORD(SemanticTokenTypes.Keyword),
  COMMENT(SemanticTokenTypes.Comment),
  DOCUMENTATION(SemanticTokenTypes.Comment),
  STRING(SemanticTokenTypes.String),
  NUMBER(SemanticTokenTypes.Number),
  UNIT(SemanticTokenTypes.TypeParameter),
  /** Systems, blocks, part types and domains. */
  TYPE(SemanticTokenTypes.Type),
  OPERAND(SemanticTokenTypes.EnumMember),
  PROCESS(SemanticTokenTypes.Method),
  PARAMETER(SemanticTokenTypes.Parameter),
  SETTING(SemanticTokenTypes.Property),
  /** Built-in functions, constants and words such as {@code true}. */
  BUILT_IN(SemanticTokenTypes.Function);

  private final String tokenType;

  Style(String tokenType) {
    this.tokenType = tokenType;
  }

  /** The nearest type of token in the Language Server Protocol. */
  String tokenType() {
    return tokenType;
  }
}
