package org.hfg.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.hfg.report.drawing.Drawing;
import org.hfg.report.drawing.Point;
import org.hfg.report.drawing.Shape;

/** Finds the controls of a window by what the user sees of them, and works them. */
public record Widgets(Composite root) {
  public static Widgets ofWindow() {
    return new Widgets(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell());
  }

  /** The controls that are not hidden, in the order in which they were made. */
  public <T extends Control> List<T> all(Class<T> kind) {
    return under(root).filter(kind::isInstance).map(kind::cast).toList();
  }

  private static Stream<Control> under(Composite parent) {
    return Stream.of(parent.getChildren())
        .filter(Control::getVisible)
        .flatMap(
            child ->
                Stream.concat(
                    Stream.of(child),
                    child instanceof Composite inner ? under(inner) : Stream.of()));
  }

  public <T extends Control> T first(Class<T> kind) {
    return all(kind).get(0);
  }

  public boolean says(String text) {
    return all(Label.class).stream().anyMatch(label -> label.getText().contains(text));
  }

  /** Chooses an item in the drop-down list that has it. */
  public void choose(String item) {
    Combo combo =
        all(Combo.class).stream().filter(each -> each.indexOf(item) >= 0).findFirst().orElseThrow();
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  public Optional<Button> button(String text) {
    return all(Button.class).stream().filter(each -> each.getText().equals(text)).findFirst();
  }

  public void press(String text) {
    Button button = button(text).orElseThrow();
    assertTrue(button.isEnabled(), text);
    button.setSelection(!button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Sends an event of the left button or of the pointer. */
  public static void mouse(Control control, int type, Point at) {
    Event event = new Event();
    event.x = (int) Math.round(at.x());
    event.y = (int) Math.round(at.y());
    event.button = 1;
    control.notifyListeners(type, event);
  }

  public static void click(Control control, Point at) {
    mouse(control, SWT.MouseDown, at);
    mouse(control, SWT.MouseUp, at);
  }

  public static void type(Control control, char character) {
    Event event = new Event();
    event.character = character;
    control.notifyListeners(SWT.KeyDown, event);
  }

  /** The words of a drawing. */
  public static List<String> texts(Drawing drawing) {
    return drawing.shapes().stream()
        .filter(Shape.Text.class::isInstance)
        .map(shape -> ((Shape.Text) shape).text())
        .toList();
  }
}
