package org.hfg.ui.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.hfg.language.ide.Highlight;

/** The colours of each style, for light and for dark backgrounds. */
final class Palette {
  private Palette() {}

  static StyleRange range(Highlight highlight, Color background) {
    boolean dark = background.getRGB().getHSB()[2] < 0.5;
    int rgb =
        switch (highlight.style()) {
          case KEYWORD -> dark ? 0xCC7832 : 0x7F0055;
          case COMMENT -> dark ? 0x8C9096 : 0x6A737D;
          case DOCUMENTATION -> dark ? 0x7EAE82 : 0x3F5FBF;
          case STRING -> dark ? 0x9CC47C : 0xA31515;
          case NUMBER -> dark ? 0x8CBBE0 : 0x1750EB;
          case UNIT -> dark ? 0x6CB8B0 : 0x00756F;
          case TYPE -> dark ? 0x58B4E8 : 0x005A9C;
          case OPERAND -> dark ? 0x89D185 : 0x1E7A34;
          case PROCESS -> dark ? 0xE8BF6A : 0xA85400;
          case PARAMETER -> dark ? 0xC3A6EE : 0x6F42C1;
          case SETTING -> dark ? 0xB5BCC7 : 0x4B5563;
          case BUILT_IN -> dark ? 0xDCDCAA : 0x795E26;
        };
    int font =
        switch (highlight.style()) {
          case KEYWORD -> SWT.BOLD;
          case PARAMETER -> SWT.ITALIC;
          default -> SWT.NORMAL;
        };
    return new StyleRange(
        highlight.offset(),
        highlight.length(),
        new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF),
        null,
        font);
  }
}
