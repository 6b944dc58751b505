package org.hfg.ui.wizard;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The labelled fields of a wizard's page, in a grid of three columns. */
final class Fields {
  private Fields() {}

  static Composite page(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    return page;
  }

  static Text text(Composite page, String label, String value, Runnable changed) {
    new Label(page, SWT.NONE).setText(label);
    Text text = new Text(page, SWT.BORDER);
    text.setText(value);
    stretch(text);
    text.addListener(SWT.Modify, event -> changed.run());
    return text;
  }

  static Combo combo(Composite page, String label, int style) {
    new Label(page, SWT.NONE).setText(label);
    Combo combo = new Combo(page, style);
    stretch(combo);
    new Label(page, SWT.NONE);
    return combo;
  }

  static void browse(Composite page, Runnable pressed) {
    Button button = new Button(page, SWT.PUSH);
    button.setText("B&rowse...");
    button.addListener(SWT.Selection, event -> pressed.run());
  }

  private static void stretch(Control control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(320, SWT.DEFAULT)
        .applyTo(control);
  }
}
