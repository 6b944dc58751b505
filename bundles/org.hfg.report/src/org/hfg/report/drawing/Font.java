package org.hfg.report.drawing;

/**
 * A sans-serif font of a size in pixels. It measures text from a table, so that a layout needs no
 * display and is the same on every machine.
 */
public record Font(double size, boolean bold, boolean italic) {
  public static final Font NAME = new Font(13, true, false);
  public static final Font BODY = new Font(12, false, false);
  public static final Font SMALL = new Font(10.5, false, false);

  /**
   * The advance of each printable ASCII character in Helvetica and Arial, in thousandths of an em.
   */
  private static final int[] ADVANCES = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
    556, 556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
    1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
    667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
    333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
    556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584
  };

  private static final int FIRST_WIDE_CHARACTER = 0x1100;

  public double width(String text) {
    return text.codePoints().mapToLong(Font::advance).sum() * size / 1000 * (bold ? 1.09 : 1);
  }

  public double lineHeight() {
    return 1.25 * size;
  }

  /** How far the baseline lies below the middle of a line. */
  public double baselineDrop() {
    return 0.35 * size;
  }

  /** The text, with an ellipsis in place of its middle if it is wider than the given width. */
  public String fit(String text, double width) {
    if (width(text) <= width) {
      return text;
    }
    int[] points = text.codePoints().toArray();
    int half = (int) (points.length * Math.max(0, width - size) / width(text) / 2);
    return new String(points, 0, half) + "…" + new String(points, points.length - half, half);
  }

  private static long advance(int codePoint) {
    if (codePoint >= ' ' && codePoint <= '~') {
      return ADVANCES[codePoint - ' '];
    }
    return codePoint >= FIRST_WIDE_CHARACTER ? 1000 : 640;
  }
}
