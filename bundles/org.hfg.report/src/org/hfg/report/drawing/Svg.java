package org.hfg.report.drawing;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a drawing as SVG with presentation attributes only, fit for a file or for a page. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  public static String of(Drawing drawing) {
    Svg svg = new Svg();
    svg.write(drawing);
    return svg.out.toString();
  }

  private void write(Drawing drawing) {
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    attribute("width", drawing.width()).attribute("height", drawing.height());
    attribute("viewBox", "0 0 " + number(drawing.width()) + " " + number(drawing.height()));
    attribute("font-family", "Helvetica, Arial, Liberation Sans, sans-serif")
        .attribute("stroke-linejoin", "round");
    out.append("><title>").append(Markup.escape(drawing.title())).append("</title>\n");
    write(
        new Shape.Rectangle(
            new Box(0, 0, drawing.width(), drawing.height()), 0, Style.solid(Colour.WHITE)));
    drawing.shapes().forEach(this::write);
    drawing.hits().stream()
        .sorted(Comparator.comparingDouble(hit -> -hit.box().width() * hit.box().height()))
        .forEach(this::tooltip);
    out.append("</svg>\n");
  }

  private void write(Shape shape) {
    if (shape instanceof Shape.Rectangle rectangle) {
      openRectangle(rectangle.bounds());
      if (rectangle.radius() > 0) {
        attribute("rx", rectangle.radius());
      }
      close(rectangle.style());
    } else if (shape instanceof Shape.Ellipse ellipse) {
      Box box = ellipse.bounds();
      out.append("<ellipse");
      attribute("cx", box.centre().x()).attribute("cy", box.centre().y());
      attribute("rx", box.width() / 2).attribute("ry", box.height() / 2).close(ellipse.style());
    } else if (shape instanceof Shape.Polyline line) {
      out.append(line.closed() ? "<polygon" : "<polyline");
      attribute(
          "points",
          line.points().stream()
              .map(point -> number(point.x()) + "," + number(point.y()))
              .collect(Collectors.joining(" ")));
      close(line.style());
    } else if (shape instanceof Shape.Text text) {
      text(text);
    }
  }

  private void text(Shape.Text text) {
    Font font = text.font();
    out.append("<text");
    attribute("x", text.at().x()).attribute("y", text.at().y() + font.baselineDrop());
    attribute("font-size", font.size()).attribute("fill", text.colour().hex());
    attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
    if (font.bold()) {
      attribute("font-weight", "bold");
    }
    if (font.italic()) {
      attribute("font-style", "italic");
    }
    out.append('>').append(Markup.escape(text.text())).append("</text>\n");
  }

  private void tooltip(Hit hit) {
    openRectangle(hit.box());
    attribute("fill", "none").attribute("pointer-events", "all");
    out.append("><title>").append(Markup.escape(hit.description())).append("</title></rect>\n");
  }

  private void openRectangle(Box box) {
    out.append("<rect");
    attribute("x", box.x())
        .attribute("y", box.y())
        .attribute("width", box.width())
        .attribute("height", box.height());
  }

  private void close(Style style) {
    attribute("fill", style.fill().map(Colour::hex).orElse("none"));
    if (style.width() > 0) {
      attribute("stroke", style.stroke().hex()).attribute("stroke-width", style.width());
    }
    if (style.dashed()) {
      attribute("stroke-dasharray", "5 4");
    }
    out.append("/>\n");
  }

  private Svg attribute(String name, double value) {
    return attribute(name, number(value));
  }

  private Svg attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  /** To a tenth of a pixel. */
  private static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0
        ? Long.toString(tenths / 10)
        : BigDecimal.valueOf(tenths, 1).toPlainString();
  }
}
