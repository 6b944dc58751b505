package org.hfg.report.drawing;

/** Keeps a model's names and comments as text in SVG and HTML. */
public final class Markup {
  private static final char REPLACEMENT = 0xfffd;

  private Markup() {}

  /** The text, safe in content and in a quoted attribute. What XML cannot hold becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            point -> {
              switch (point) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(isAllowed(point) ? point : REPLACEMENT);
              }
            });
    return safe.toString();
  }

  private static boolean isAllowed(int point) {
    if (point < ' ') {
      return point == '\t' || point == '\n' || point == '\r';
    }
    return point < Character.MIN_SURROGATE
        || point > Character.MAX_SURROGATE && point != 0xfffe && point != 0xffff;
  }
}
