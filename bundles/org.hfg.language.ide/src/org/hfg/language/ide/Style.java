package org.hfg.language.ide;

/** The kinds of text that an editor colours differently. */
public enum Style {
  KEYWORD,
  COMMENT,
  DOCUMENTATION,
  STRING,
  NUMBER,
  UNIT,
  /** Systems, blocks, part types and domains. */
  TYPE,
  OPERAND,
  PROCESS,
  PARAMETER,
  SETTING,
  /** Built-in functions, constants and words such as {@code true}. */
  BUILT_IN
}
