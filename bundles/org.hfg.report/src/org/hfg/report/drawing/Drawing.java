package org.hfg.report.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A finished picture on a white ground: shapes from back to front, and what they stand for. */
public record Drawing(
    String title, double width, double height, List<Shape> shapes, List<Hit> hits) {
  /** The smallest element at a point. */
  public Optional<Hit> hitAt(Point point) {
    return hits.stream()
        .filter(hit -> hit.box().contains(point))
        .min(Comparator.comparingDouble(hit -> hit.box().width() * hit.box().height()));
  }
}
