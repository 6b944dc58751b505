package org.hfg.analysis.bondgraph;

import java.util.List;
import java.util.stream.Stream;
import org.hfg.analysis.bondgraph.Sketch.Link;
import org.hfg.analysis.bondgraph.Sketch.Role;
import org.hfg.analysis.bondgraph.Sketch.Vertex;
import org.hfg.analysis.lineargraph.ElementKind;

/**
 * Applies the textbook identities until none is left to apply: a junction of two bonds is a bond,
 * like junctions that touch are one, and two opposite bonds between the same junctions cancel.
 *
 * <p>Precondition: a transcribed linear graph. Postcondition: the same laws, up to the sign that
 * each element records; the same causality at every element; and every declared junction as it was.
 */
final class Simplification {
  private final Sketch sketch;

  Simplification(Sketch sketch) {
    this.sketch = sketch;
  }

  void run() {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Role role : List.of(Role.COMMON_THROUGH, Role.COMMON_ACROSS)) {
        for (Vertex junction : sketch.vertices()) {
          if (junction.role == role && !junction.declared) {
            changed |= cancelOpposites(junction) || dissolve(junction);
          }
        }
      }
    }
    sketch.vertices().stream().filter(Simplification::readsBetterNegated).forEach(this::negate);
  }

  /** Whether a junction with no name has more sources and two-ports that are reversed than not. */
  private static boolean readsBetterNegated(Vertex junction) {
    List<Vertex> neighbours = junction.links.stream().map(link -> link.other(junction)).toList();
    int votes =
        neighbours.stream()
            .filter(
                other ->
                    other
                        .part
                        .map(ElementKind::of)
                        .filter(kind -> kind.isSource() || kind.isCoupling())
                        .isPresent())
            .mapToInt(other -> other.reversed ? 1 : -1)
            .sum();
    return junction.role != Role.ELEMENT
        && junction.name.isEmpty()
        && votes > 0
        && neighbours.stream().noneMatch(other -> other.declared);
  }

  private boolean cancelOpposites(Vertex junction) {
    for (Link link : junction.links) {
      if (link.other(junction).role != Role.ELEMENT && junction.links.contains(link.turned())) {
        sketch.cut(link);
        sketch.cut(link.turned());
        return true;
      }
    }
    return false;
  }

  private boolean dissolve(Vertex junction) {
    if (junction.links.size() != 2) {
      return false;
    }
    Vertex first = junction.links.get(0).other(junction);
    Vertex second = junction.links.get(1).other(junction);
    long elements = Stream.of(first, second).filter(end -> end.role == Role.ELEMENT).count();
    if (first == second || elements == 2 && !(junction.name.isEmpty() && passesPowerOn(junction))) {
      return false;
    }
    boolean declared = first.declared || second.declared;
    if (!passesPowerOn(junction)) {
      if (elements == 0 && declared) {
        return false;
      }
      negate(elements == 0 ? second : junction);
    }
    bypass(junction, elements == 0 && first.role == second.role && !declared);
    return true;
  }

  /** Replaces a junction that passes power on by a bond, or merges its two neighbours. */
  private void bypass(Vertex junction, boolean merge) {
    boolean entersFirst = junction.links.get(0).head() == junction;
    Link in = junction.links.get(entersFirst ? 0 : 1);
    Link out = junction.links.get(entersFirst ? 1 : 0);
    sketch.cut(in);
    sketch.cut(out);
    if (merge) {
      List.copyOf(out.head().links)
          .forEach(link -> replace(link, link.moved(out.head(), in.tail())));
    } else {
      sketch.join(in.moved(junction, out.head()));
    }
  }

  private static boolean passesPowerOn(Vertex junction) {
    return junction.links.stream().filter(link -> link.head() == junction).count() == 1;
  }

  /**
   * Changes the sign of a junction's common variable. Bonds to junctions of the other kind turn
   * round; those of elements keep their direction, so the elements' own variables change sign.
   */
  private void negate(Vertex junction) {
    for (Link link : List.copyOf(junction.links)) {
      Vertex other = link.other(junction);
      if (other.role == Role.ELEMENT) {
        other.reversed = !other.reversed;
      } else {
        replace(link, link.turned());
      }
    }
  }

  private void replace(Link old, Link link) {
    sketch.cut(old);
    sketch.join(link);
  }
}
