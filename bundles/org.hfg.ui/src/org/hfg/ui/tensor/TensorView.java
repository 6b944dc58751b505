package org.hfg.ui.tensor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hfg.core.SystemModel;
import org.hfg.core.net.EngineeringSystemNet;
import org.hfg.core.net.Operand;
import org.hfg.core.source.Words;
import org.hfg.core.tensor.SparseMatrix;
import org.hfg.ui.shell.SystemView;
import org.hfg.ui.shell.Ui;

/**
 * Shows the incidence tensors of the model in the editor, one operand at a time or all together.
 */
public final class TensorView extends SystemView {
  private Combo tensors;
  private Combo operands;
  private Label size;
  private MatrixSheet sheet;

  @Override
  protected void createContent(Composite parent) {
    Composite bar = Ui.bar(parent, 3);
    tensors = Ui.choice(bar, "The tensor", () -> system().ifPresent(this::show));
    Ui.offer(tensors, List.of("M = M⁺ − M⁻", "M⁺ (injected)", "M⁻ (pulled)"));
    operands = Ui.choice(bar, "The operand", () -> system().ifPresent(this::show));
    size = Ui.remark(bar);
    sheet = new MatrixSheet(parent, this::reveal);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sheet);
  }

  @Override
  protected void show(SystemModel system) {
    EngineeringSystemNet net = system.net();
    offer(net.operands());
    SparseMatrix matrix =
        switch (tensors.getSelectionIndex()) {
          case 1 -> net.positive().matrix();
          case 2 -> net.negative().matrix();
          default -> net.incidence();
        };
    int operand = operands.getSelectionIndex() - 1;
    Slice slice =
        Slice.of(
            net, matrix, operand < 0 ? Optional.empty() : Optional.of(net.operands().get(operand)));
    Ui.say(
        size,
        Words.count(slice.rows().size(), "place")
            + " × "
            + Words.count(slice.columns().size(), "capability"));
    if (slice.rows().isEmpty() || slice.columns().isEmpty()) {
      sheet.showNothing("No capability pulls or injects anything here.");
    } else {
      sheet.show(slice);
    }
  }

  private void offer(List<Operand> all) {
    Ui.offer(
        operands,
        Stream.concat(Stream.of("All operands"), all.stream().map(Operand::name)).toList());
  }

  @Override
  protected void showNothing(String reason) {
    offer(List.of());
    Ui.say(size, "");
    sheet.showNothing(reason);
  }

  @Override
  public void setFocus() {
    sheet.setFocus();
  }
}
