package org.hfg.language.ide.completion;

import org.hfg.language.ide.Edit;

/**
 * One way to go on at the caret.
 *
 * @param detail a few words to show beside the label
 * @param edit its text is a template's pattern, with <code>${name}</code> for each blank, where the
 *     kind is {@code TEMPLATE}
 */
public record Proposal(String label, Kind kind, String detail, String documentation, Edit edit) {
  /** What is proposed, in the order in which the kinds are listed. */
  public enum Kind {
    SETTING,
    NAME,
    TYPE,
    CONSTANT,
    FUNCTION,
    UNIT,
    FILE,
    KEYWORD,
    TEMPLATE
  }
}
