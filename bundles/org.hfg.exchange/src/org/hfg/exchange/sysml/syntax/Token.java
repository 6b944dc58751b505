package org.hfg.exchange.sysml.syntax;

import org.hfg.core.source.Span;

/**
 * A word, number or sign of SysML v2 text.
 *
 * @param text without the quotes and escapes of a name or a string, or the marks of a comment
 */
public record Token(Kind kind, String text, Span span) {
  /** What a token is. A reserved word between single quotes is a name. */
  public enum Kind {
    KEYWORD,
    NAME,
    STRING,
    NUMBER,
    SIGN,
    COMMENT,
    END
  }

  /** Whether it is one of these keywords or signs. */
  public boolean is(String... spellings) {
    if (kind == Kind.KEYWORD || kind == Kind.SIGN) {
      for (String spelling : spellings) {
        if (text.equals(spelling)) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean isName() {
    return kind == Kind.NAME;
  }

  /** The text from the start of this token to the end of a later one. */
  public Span through(Token last) {
    return span.source()
        .span(span.offset(), last.span.offset() + last.span.length() - span.offset());
  }
}
