package org.hfg.design.layout;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.view.Captions;
import org.hfg.design.view.Views;
import org.hfg.model.Part;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Font;

/**
 * A node of GMF's notation, in which Sirius stores the layout, read and moved through EMF alone.
 */
record Shape(EObject node) {
  private static final Font LABEL = new Font(13, true, false);
  private static final double LINE_HEIGHT = 17;
  private static final double PADDING = 30;
  private static final double LEAST_WIDTH = 120;
  private static final double LEAST_PORT_WIDTH = 50;

  /** The Sirius element that the node draws, or null for a label, a compartment or a note. */
  EObject view() {
    return node.eIsSet(node.eClass().getEStructuralFeature("element"))
        ? (EObject) Views.get(node, "element")
        : null;
  }

  boolean isMovable() {
    return view() != null
        && Views.get(node, "layoutConstraint") instanceof EObject bounds
        && bounds.eClass().getName().equals("Bounds");
  }

  /** The nodes directly on a diagram, or on the border of a box. */
  List<Shape> children() {
    return ((List<?>) Views.get(node, "children"))
        .stream().map(child -> new Shape((EObject) child)).filter(Shape::isMovable).toList();
  }

  /** Where the node is. A box that sizes itself is measured by its labels, on the large side. */
  Box box() {
    List<String> lines = new ArrayList<>(label(view()));
    view()
        .eAllContents()
        .forEachRemaining(
            inner -> lines.addAll(Views.isOnBorder(inner) ? List.of() : label(inner)));
    double width =
        Math.max(LEAST_WIDTH, PADDING + lines.stream().mapToDouble(LABEL::width).max().orElse(0));
    return new Box(
        bound("x"),
        bound("y"),
        bound("width") > 0 ? bound("width") : width,
        bound("height") > 0
            ? bound("height")
            : Math.max(leastHeight(), PADDING / 3 + LINE_HEIGHT * lines.size()));
  }

  /** The room that the node needs, with that of a label which stands outside it. */
  Box room() {
    Box box = box();
    List<String> label = label(view());
    double width = label.stream().mapToDouble(LABEL::width).max().orElse(0);
    return box.width() >= LEAST_WIDTH / 2
        ? box
        : Box.around(
            box.centre(),
            Math.max(box.width(), width),
            box.height() + 2 * LINE_HEIGHT * label.size());
  }

  /** Centres the label of a small node above or below it, where edges from the sides pass clear. */
  void placeLabel(boolean below) {
    Box box = box();
    List<String> lines = label(view());
    double width = lines.stream().mapToDouble(Font.BODY::width).max().orElse(0);
    if (box.width() < LEAST_WIDTH / 2) {
      moveLabel((box.width() - width) / 2, below ? box.height() + 1 : -LINE_HEIGHT * lines.size());
    }
  }

  private void moveLabel(double x, double y) {
    for (Object child : (List<?>) Views.get(node, "children")) {
      Shape label = new Shape((EObject) child);
      if (label.view() == null && Views.get(label.node, "layoutConstraint") != null) {
        label.moveTo(x, y);
      }
    }
  }

  void moveTo(double x, double y) {
    setBound("x", x);
    setBound("y", y);
  }

  /** Lets a box grow with its labels from the size of its style, and widens a port to its name. */
  void fitToContent() {
    if (view().eClass().getName().equals("DNodeList")) {
      setBound("width", -1);
      setBound("height", -1);
    } else if (Views.isOnBorder(view()) && !label(view()).isEmpty()) {
      setBound(
          "width", Math.max(LEAST_PORT_WIDTH, Font.BODY.width(label(view()).get(0)) + PADDING / 2));
      setBound("height", LINE_HEIGHT);
    }
  }

  private void setBound(String name, double value) {
    Views.set((EObject) Views.get(node, "layoutConstraint"), name, (int) Math.round(value));
  }

  private double leastHeight() {
    return Views.target(view()) instanceof Part part
        ? Captions.SIZE_STEP * Captions.leastHeight(part)
        : 2 * LINE_HEIGHT;
  }

  private int bound(String name) {
    return (Integer) Views.get((EObject) Views.get(node, "layoutConstraint"), name);
  }

  private static List<String> label(EObject view) {
    return view.eClass().getEStructuralFeature("name") != null
            && Views.get(view, "name") instanceof String name
        ? name.lines().toList()
        : List.of();
  }
}
