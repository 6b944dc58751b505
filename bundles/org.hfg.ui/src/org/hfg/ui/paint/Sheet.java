package org.hfg.ui.paint;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.hfg.report.drawing.Colour;
import org.hfg.report.drawing.Point;

/** A white control that paints a picture, or a sentence where it has none, and may scroll. */
public abstract class Sheet extends Canvas {
  private static final int SCROLL_STEP = 24;

  private String notice = "";

  protected Sheet(Composite parent, int style) {
    super(parent, style | SWT.DOUBLE_BUFFERED);
    setBackground(Brush.color(Colour.WHITE));
    addListener(SWT.Paint, event -> paint(event.gc));
    // A canvas takes the keyboard's focus only if something listens to it.
    addListener(SWT.KeyDown, this::pressed);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    Stream.of(getHorizontalBar(), getVerticalBar())
        .filter(Objects::nonNull)
        .forEach(bar -> bar.addListener(SWT.Selection, event -> redraw()));
  }

  protected abstract void paint(Brush brush);

  protected abstract void pressed(Event key);

  /** The sentence that stands in place of a picture; empty if there is a picture. */
  public final String notice() {
    return notice;
  }

  protected final void setNotice(String text) {
    notice = text;
    redraw();
  }

  /** Gives the scroll bars the size of the whole picture, in pixels. */
  protected final void setExtent(double width, double height) {
    adjust(getHorizontalBar(), width, getClientArea().width);
    adjust(getVerticalBar(), height, getClientArea().height);
    redraw();
  }

  private static void adjust(ScrollBar bar, double whole, int shown) {
    int page = Math.max(1, shown);
    bar.setValues(bar.getSelection(), 0, (int) Math.max(page, whole), page, SCROLL_STEP, page);
  }

  /** The point of the whole picture that is at the control's top left. */
  protected final Point scrolled() {
    return new Point(getHorizontalBar().getSelection(), getVerticalBar().getSelection());
  }

  protected final void scrollTo(Point corner) {
    getHorizontalBar().setSelection((int) Math.round(corner.x()));
    getVerticalBar().setSelection((int) Math.round(corner.y()));
    redraw();
  }

  /** The way that an arrow key points, as a step of one; no step for any other key. */
  protected static Point arrow(Event key) {
    return switch (key.keyCode) {
      case SWT.ARROW_LEFT -> new Point(-1, 0);
      case SWT.ARROW_RIGHT -> new Point(1, 0);
      case SWT.ARROW_UP -> new Point(0, -1);
      case SWT.ARROW_DOWN -> new Point(0, 1);
      default -> new Point(0, 0);
    };
  }

  protected final void setTip(String text) {
    String tip = LegacyActionTools.escapeMnemonics(text);
    if (!tip.equals(getToolTipText())) {
      setToolTipText(tip);
    }
  }

  private void paint(GC gc) {
    if (notice.isEmpty()) {
      try (Brush brush = new Brush(gc)) {
        paint(brush);
      }
      return;
    }
    Rectangle area = getClientArea();
    TextLayout text = new TextLayout(getDisplay());
    text.setText(notice);
    text.setFont(getFont());
    text.setAlignment(SWT.CENTER);
    text.setWidth(Math.max(1, area.width - 2 * SCROLL_STEP));
    gc.setForeground(Brush.color(Colour.MUTED));
    text.draw(gc, SCROLL_STEP, Math.max(0, (area.height - text.getBounds().height) / 2));
    text.dispose();
  }
}
