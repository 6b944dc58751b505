package org.hfg.report.diagram;

import java.util.Locale;
import org.hfg.core.SystemModel;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.graphs.BondGraphDrawing;
import org.hfg.report.graphs.LinearGraphDrawing;

/** Draws the diagrams of a model. One that would be too large to read is summarised. */
public final class Diagrams {
  private Diagrams() {}

  /**
   * Draws one view.
   *
   * @throws ModelException if the model has nothing that this view shows
   */
  public static Drawing draw(SystemModel model, View view) {
    return switch (view) {
      case BLOCKS ->
          BlockDiagram.of(
              require(!model.net().resources().isEmpty(), model, view, "part or resource"));
      case NET ->
          NetDiagram.of(
              require(
                  !model.net().places().isEmpty() || !model.net().capabilities().isEmpty(),
                  model,
                  view,
                  "place or capability"));
      case OPERAND_NETS ->
          OperandNetDiagram.of(
              require(!model.operandNets().isEmpty(), model, view, "operand with states"));
      case LINEAR_GRAPH ->
          LinearGraphDrawing.of(require(!model.parts().isEmpty(), model, view, "physical part"));
      case BOND_GRAPH ->
          BondGraphDrawing.of(require(!model.parts().isEmpty(), model, view, "physical part"));
    };
  }

  private static SystemModel require(
      boolean hasView, SystemModel model, View view, String element) {
    if (!hasView) {
      throw ModelException.wrongInput(
          "no-such-view",
          model.span(),
          Words.quote(model.name())
              + " has no "
              + element
              + ", so it has no "
              + view.title().toLowerCase(Locale.ROOT)
              + " to draw.");
    }
    return model;
  }
}
