package org.hfg.report.graphs;

import org.hfg.core.SystemModel;
import org.hfg.core.physics.Part;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;

/** The size up to which the linear graph and the bond graph are drawn. */
final class Drawable {
  /** More branches than this make a picture that nobody can read. */
  static final int MOST_BRANCHES = 250;

  private Drawable() {}

  /** Refuses a model that is too large for the named drawing. */
  static void require(SystemModel model, String drawing) {
    int branches = model.branches().size();
    if (branches > MOST_BRANCHES) {
      throw ModelException.wrongInput(
          "too-large-to-draw",
          model.span(),
          Words.quote(model.name())
              + " has "
              + Words.count(branches, "branch")
              + "; the "
              + drawing
              + " is drawn for at most "
              + MOST_BRANCHES
              + ".");
    }
  }

  /** What a tooltip says of a part. */
  static String describe(Part part) {
    return part.name()
        + " : "
        + part.type()
        + (part.valueText().isEmpty() ? "" : " = " + part.valueText());
  }
}
