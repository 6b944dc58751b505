package org.hfg.report.section;

import java.util.List;
import org.hfg.core.SystemModel;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.report.diagram.Diagrams;
import org.hfg.report.diagram.View;
import org.hfg.report.page.Content;
import org.hfg.report.page.Matrix;
import org.hfg.report.page.Section;

/** The Petri nets of a model, and the incidence matrices of its engineering system net. */
public final class NetSection {
  private NetSection() {}

  public static Section of(SystemModel model) {
    Section section = new Section("nets", "Nets");
    EngineeringSystemNet net = model.net();
    if (!net.capabilities().isEmpty()) {
      section
          .heading(View.NET.title())
          .note(
              "A circle is a place: one operand at one buffer. A bar is a capability. A double ring keeps a stock, and shows its initial marking; a dashed ring is a ground, and a busy one is repeated at each of its arcs.");
      section.add(new Content.Figure(Diagrams.draw(model, View.NET)));
      section
          .heading("Incidence matrix")
          .note(
              "A row for each place and a column for each capability: what one firing injects there, less what it pulls. Where the two cancel, as in holding, M⁺ and M⁻ show them.");
      section.add(matrix("M = M⁺ − M⁻", net.incidence(), net));
      if (Matrix.isLabelled(net.places().size(), net.capabilities().size())) {
        section.add(
            new Content.Disclosure(
                "The positive and the negative matrix",
                List.of(
                    new Content.Row(
                        List.of(
                            matrix("M⁺", net.positive().matrix(), net),
                            matrix("M⁻", net.negative().matrix(), net))))));
      }
    }
    if (!model.operandNets().isEmpty()) {
      section
          .heading(View.OPERAND_NETS.title())
          .note(
              "The states that an operand passes through, and the capabilities that each transition keeps step with.");
      section.add(new Content.Figure(Diagrams.draw(model, View.OPERAND_NETS)));
    }
    return section;
  }

  private static Content matrix(String title, SparseMatrix matrix, EngineeringSystemNet net) {
    return Matrix.of(
        title,
        matrix,
        row -> net.places().get(row).name(),
        column -> net.capabilities().get(column).name());
  }
}
