package org.hfg.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;

/** Small services that every part of the workbench needs. */
public final class Ui {
  private Ui() {}

  /** Runs work on the display's thread, unless the workbench has ended by then. */
  public static void later(Runnable work) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }

  /** The page of the window that the user works in. */
  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
        .orElseGet(() -> workbench.getWorkbenchWindows()[0])
        .getActivePage();
  }

  public static void tell(String title, String message) {
    MessageDialog.openError(page().getWorkbenchWindow().getShell(), title, message);
  }

  /** The sentences of a failure, without their places and codes. */
  public static String sentences(ModelException failure) {
    return failure.diagnostics().stream()
        .map(Diagnostic::message)
        .collect(Collectors.joining("\n"));
  }

  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Ui.class, "icons/" + name + ".svg")
        .orElseThrow();
  }

  /** A button for a view's tool bar. */
  public static Action action(String text, String icon, Runnable work) {
    return new Action(text, icon(icon)) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Shows a control of a grid, or hides it and gives up its room. */
  public static void show(Control control, boolean shown) {
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.setVisible(shown);
    control.requestLayout();
  }

  /** Gives a drop-down list new items, and keeps the chosen one if it is still among them. */
  public static void offer(Combo combo, List<String> items) {
    if (!items.equals(List.of(combo.getItems()))) {
      String chosen = combo.getText();
      combo.setItems(items.toArray(String[]::new));
      combo.select(Math.max(0, items.indexOf(chosen)));
      combo.requestLayout();
    }
  }

  /** A drop-down list in a grid, which tells of each choice. */
  public static Combo choice(Composite parent, String tip, Runnable chosen) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(tip);
    combo.setLayoutData(new GridData());
    combo.addListener(SWT.Selection, event -> chosen.run());
    return combo;
  }

  /** A row of controls across a grid of one column. */
  public static Composite bar(Composite parent, int columns) {
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(5, 3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    return bar;
  }

  /** A line of text that takes the rest of a bar, and is cut short where that is too little. */
  public static Label remark(Composite bar) {
    Label label = new Label(bar, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Puts text that may hold ampersands on a label, and on its tooltip. */
  public static void say(Label label, String text) {
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.setToolTipText(label.getText());
  }
}
