package org.hfg.report.drawing;

/** An opaque colour, as 0xRRGGBB. */
public record Colour(int rgb) {
  public static final Colour WHITE = new Colour(0xffffff);
  public static final Colour INK = new Colour(0x1c2733);
  public static final Colour MUTED = new Colour(0x5b6876);
  public static final Colour RULE = new Colour(0xc5cdd6);
  public static final Colour ALERT = new Colour(0xb3261e);

  private static final int[] SERIES = {
    0x1f6fb5, 0xd9730d, 0x23875a, 0xc2384a, 0x7a55b8, 0x14909e, 0x8c6239, 0xc94f9b, 0x7d8a16,
    0x55657a
  };

  /**
   * One of ten colours that are easy to tell apart: for the operand of an index, or for a curve.
   */
  public static Colour series(int index) {
    return new Colour(SERIES[index % SERIES.length]);
  }

  public int red() {
    return rgb >> 16;
  }

  public int green() {
    return rgb >> 8 & 0xff;
  }

  public int blue() {
    return rgb & 0xff;
  }

  /** The colour at a share of the way from this one to another. */
  public Colour mixed(Colour other, double share) {
    return new Colour(
        mix(red(), other.red(), share) << 16
            | mix(green(), other.green(), share) << 8
            | mix(blue(), other.blue(), share));
  }

  /** A pale form of this colour, on which text can be read. */
  public Colour tint() {
    return mixed(WHITE, 0.88);
  }

  /** As CSS and SVG write it, such as {@code #1f6fb5}. */
  public String hex() {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + share * (to - from));
  }
}
