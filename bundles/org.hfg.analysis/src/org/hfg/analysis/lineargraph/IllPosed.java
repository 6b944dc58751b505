package org.hfg.analysis.lineargraph;

import java.util.List;
import org.hfg.core.net.Domain;
import org.hfg.core.net.Place;
import org.hfg.core.physics.Part;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;

/** The messages for a network whose laws have no solution, or more than one. */
public final class IllPosed {
  private static final String CODE = "ill-posed-network";

  private IllPosed() {}

  /** A part whose variables the laws leave open. */
  public static ModelException undetermined(Part part) {
    return ModelException.wrongInput(
        CODE,
        part.span(),
        "The law of "
            + Words.quote(part.name())
            + " and those of the parts around it cancel out, so they do not determine its "
            + part.branch().domain().acrossName()
            + " and "
            + part.branch().domain().throughName()
            + ".");
  }

  static ModelException floating(Place point) {
    return ModelException.wrongInput(
        CODE,
        point.span(),
        "No chain of parts joins "
            + Words.quote(point.name())
            + " to a ground, so its level is not determined.");
  }

  static ModelException redundant(Part coupling) {
    return ModelException.wrongInput(
        CODE,
        coupling.span(),
        Words.quote(coupling.name())
            + " only repeats what other two-ports or junctions enforce, so what passes through it is not"
            + " determined; put a dissipator or a store between them.");
  }

  /** A source, a short or a gap that sets a variable which the given parts, and it, already set. */
  static ModelException conflict(Part part, boolean across, List<Part> parts) {
    Domain domain = part.branch().domain();
    List<String> others =
        parts.stream().map(Part::name).filter(name -> !name.equals(part.name())).toList();
    return ModelException.wrongInput(
        CODE,
        part.span(),
        Words.quote(part.name())
            + " sets a "
            + (across ? domain.acrossName() : domain.throughName())
            + " that is already set by "
            + (others.isEmpty() ? "the way in which it is connected" : Words.names(others))
            + ", so its "
            + (across ? domain.throughName() : domain.acrossName())
            + " is not determined.");
  }
}
