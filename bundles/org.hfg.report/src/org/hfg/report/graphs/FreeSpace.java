package org.hfg.report.graphs;

import java.util.ArrayList;
import java.util.List;
import org.hfg.report.drawing.Box;
import org.hfg.report.drawing.Canvas;
import org.hfg.report.drawing.Point;

/** Remembers what has been drawn, so that each caption can go where it covers the least. */
final class FreeSpace {
  private static final double SAMPLE_SPACING = 4;
  private static final double CLEARANCE = 2.5;

  /** Covering a box is as bad as covering this many samples of a line. */
  private static final int BOX_WEIGHT = 200;

  private final List<Box> boxes = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();

  private record Trace(Box bounds, List<Point> samples) {}

  void occupy(Box box) {
    boxes.add(box);
  }

  void occupy(List<Point> line) {
    List<Point> samples = new ArrayList<>(List.of(line.get(0)));
    for (int i = 1; i < line.size(); i++) {
      int pieces = (int) Math.ceil(line.get(i - 1).distanceTo(line.get(i)) / SAMPLE_SPACING);
      for (int piece = 1; piece <= pieces; piece++) {
        samples.add(line.get(i - 1).between(line.get(i), (double) piece / pieces));
      }
    }
    traces.add(
        new Trace(
            line.stream().map(point -> Box.around(point, 1, 1)).reduce(Box::union).orElseThrow(),
            samples));
  }

  /** Occupies the first of the boxes that is free, or else the one that covers the least. */
  Box claim(List<Box> candidates) {
    Box best = candidates.get(0);
    long least = Long.MAX_VALUE;
    for (int i = 0; i < candidates.size() && least > 0; i++) {
      long covered = covered(candidates.get(i).grown(CLEARANCE));
      if (covered < least) {
        least = covered;
        best = candidates.get(i);
      }
    }
    occupy(best);
    return best;
  }

  /** Draws a caption near a point: above it if there is room, and else wherever there is. */
  Box captionAround(Canvas canvas, Caption caption, Point point, double gap) {
    int[][] directions = {{0, -1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {-1, 0}, {1, 0}, {0, 1}};
    List<Box> candidates = new ArrayList<>();
    for (double further : new double[] {0, 7, 16, 26}) {
      for (int[] direction : directions) {
        double reach = (direction[0] * direction[1] == 0 ? gap : 0.7 * gap) + further;
        candidates.add(
            caption.around(
                point.plus(
                    direction[0] * (reach + caption.width() / 2),
                    direction[1] * (reach + caption.height() / 2))));
      }
    }
    Box box = claim(candidates);
    caption.draw(canvas, box);
    return box;
  }

  private long covered(Box box) {
    return BOX_WEIGHT * boxes.stream().filter(box::overlaps).count()
        + traces.stream()
            .filter(trace -> trace.bounds.overlaps(box))
            .flatMap(trace -> trace.samples.stream())
            .filter(box::contains)
            .count();
  }
}
