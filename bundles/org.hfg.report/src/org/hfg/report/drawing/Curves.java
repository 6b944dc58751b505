package org.hfg.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes curves out of short straight lines. */
public final class Curves {
  private static final double PIXELS_A_PIECE = 6;
  private static final int MOST_PIECES = 32;

  private Curves() {}

  /** The Bézier curve of any degree with the given control points, by de Casteljau's algorithm. */
  public static List<Point> bezier(Point... controls) {
    int pieces =
        (int) Math.max(4, Math.min(MOST_PIECES, length(List.of(controls)) / PIXELS_A_PIECE));
    List<Point> curve = new ArrayList<>();
    for (int piece = 0; piece <= pieces; piece++) {
      Point[] level = controls.clone();
      for (int size = level.length - 1; size > 0; size--) {
        for (int i = 0; i < size; i++) {
          level[i] = level[i].between(level[i + 1], (double) piece / pieces);
        }
      }
      curve.add(level[0]);
    }
    return curve;
  }

  /** A route with each corner rounded off, from at most the given distance before it. */
  public static List<Point> rounded(List<Point> route, double radius) {
    List<Point> curve = new ArrayList<>(List.of(route.get(0)));
    for (int i = 1; i < route.size() - 1; i++) {
      Point before = route.get(i - 1);
      Point corner = route.get(i);
      Point after = route.get(i + 1);
      double reach =
          Math.min(radius, Math.min(corner.distanceTo(before), corner.distanceTo(after)) / 2);
      curve.addAll(
          bezier(corner.towards(before, reach, 0), corner, corner.towards(after, reach, 0)));
    }
    curve.add(route.get(route.size() - 1));
    return curve;
  }

  public static double length(List<Point> route) {
    return IntStream.range(1, route.size())
        .mapToDouble(i -> route.get(i - 1).distanceTo(route.get(i)))
        .sum();
  }

  /** The point at a share of a route's length. */
  public static Point along(List<Point> route, double share) {
    double left = share * length(route);
    for (int i = 1; i < route.size(); i++) {
      double piece = route.get(i - 1).distanceTo(route.get(i));
      if (left <= piece) {
        return route.get(i - 1).towards(route.get(i), left, 0);
      }
      left -= piece;
    }
    return route.get(route.size() - 1);
  }
}
