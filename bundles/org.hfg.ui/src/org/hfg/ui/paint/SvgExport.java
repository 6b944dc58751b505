package org.hfg.ui.paint;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.hfg.core.source.AtomicFile;
import org.hfg.core.source.ModelException;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Svg;
import org.hfg.ui.shell.Ui;

/** Saves a drawing as SVG, where the user says. */
public final class SvgExport {
  private SvgExport() {}

  public static void ask(Shell shell, Drawing drawing, Path suggested) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export as SVG");
    dialog.setFilterExtensions(new String[] {"*.svg"});
    dialog.setFilterPath(suggested.getParent().toString());
    dialog.setFileName(suggested.getFileName().toString());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    try {
      if (chosen != null) {
        AtomicFile.write(Path.of(chosen), out -> out.write(Svg.of(drawing)));
      }
    } catch (ModelException failure) {
      Ui.tell("Export as SVG", chosen + "\n" + Ui.sentences(failure));
    }
  }

  /** A name beside a model, such as {@code motor-net.svg}. */
  public static Path beside(Path model, String suffix) {
    return model.resolveSibling(
        model.getFileName().toString().replaceFirst("\\.hfg$", "") + "-" + suffix + ".svg");
  }
}
