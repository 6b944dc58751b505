package org.hfg.design.layout;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hfg.design.view.Views;
import org.hfg.report.drawing.Font;
import org.hfg.report.drawing.Point;

/** An edge of GMF's notation, read and routed through EMF alone. */
record Line(EObject edge) {
  Shape source() {
    return new Shape((EObject) Views.get(edge, "source"));
  }

  Shape target() {
    return new Shape((EObject) Views.get(edge, "target"));
  }

  /** Whether it stands for something in the model, as the line of a note does not. */
  boolean isOurs() {
    return new Shape(edge).view() != null && source().node() != null && target().node() != null;
  }

  /** The width of its label, or of that of the port at which it starts. */
  double labelWidth() {
    EObject labelled = Views.isOnBorder(source().view()) ? source().view() : new Shape(edge).view();
    return Font.BODY.width(Objects.toString(Views.get(labelled, "name"), ""));
  }

  /** Leads the edge through some points. GMF stores each as its offsets from the two ends. */
  void route(Point start, List<Point> bends, Point end) {
    String points =
        Stream.of(List.of(start), bends, List.of(end))
            .flatMap(List::stream)
            .map(
                point ->
                    String.format(
                        Locale.ROOT,
                        "[%d, %d, %d, %d]",
                        Math.round(point.x() - start.x()),
                        Math.round(point.y() - start.y()),
                        Math.round(point.x() - end.x()),
                        Math.round(point.y() - end.y())))
            .collect(Collectors.joining("$"));
    if (Views.get(edge, "bendpoints") instanceof EObject stored) {
      EAttribute feature = (EAttribute) stored.eClass().getEStructuralFeature("points");
      stored.eSet(feature, EcoreUtil.createFromString(feature.getEAttributeType(), points));
    }
    for (String anchor : List.of("sourceAnchor", "targetAnchor")) {
      if (Views.get(edge, anchor) instanceof EObject stored) {
        Views.set(stored, "id", "(0.5,0.5)");
      }
    }
  }
}
