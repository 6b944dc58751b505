package org.hfg.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.report.drawing.Point;
import org.hfg.ui.results.Curve;
import org.hfg.ui.results.PlotSheet;
import org.hfg.ui.tests.Bench;
import org.hfg.ui.tests.Samples;
import org.hfg.ui.tests.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The Results view plots a run, its cases and the run before it. */
class ResultsViewTest {
  @RegisterExtension final Bench bench = new Bench();

  private ITextEditor editor;
  private PlotSheet plot;
  private Widgets view;

  private void run(String name, String text) throws CoreException {
    editor = bench.open(bench.write(name, text));
    Bench.run(editor);
    plot = Widgets.ofWindow().first(PlotSheet.class);
    view = new Widgets(plot.getParent().getParent());
    // The real pointer may rest on the plot, which then shows values in place of its legend.
    plot.notifyListeners(SWT.MouseExit, new Event());
  }

  private List<String> words() {
    return Widgets.texts(plot.drawing());
  }

  private Point at(double share) {
    return new Point(plot.getSize().x * share, plot.getSize().y / 2.0);
  }

  @Test
  void aRunIsPlottedWithItsUnitsAndItsVerdict() throws Exception {
    run("plotted.hfg", Samples.CIRCUIT);
    assertEquals(5 * (1 - Math.exp(-1)), plot.curves().get(0).series().at(0.01), 2e-3);
    assertTrue(
        words().containsAll(List.of("top.voltage", "[V]", "time [ms]", "50")), words().toString());
    assertTrue(view.says("1 of 1 requirement met"));
    assertTrue(view.all(Table.class).get(1).getItem(0).getText(2).startsWith("4.96"));
    assertTrue(view.button("Open Report").orElseThrow().isEnabled());
  }

  @Test
  void aTickedVariableOfAnotherUnitGetsItsOwnPlot() throws Exception {
    run("ticked.hfg", Samples.CIRCUIT);
    view.first(Text.class).setText("r.CURRENT");
    Event tick = new Event();
    tick.item = view.first(Table.class).getItem(0);
    tick.detail = SWT.CHECK;
    view.first(Table.class).notifyListeners(SWT.Selection, tick);
    view.first(Text.class).setText("");
    assertEquals(
        List.of("top.voltage", "R.current"), plot.curves().stream().map(Curve::name).toList());
    assertTrue(words().containsAll(List.of("[V]", "[A]")));
  }

  @Test
  void thePointerReadsValuesAndADragZooms() throws Exception {
    run("zoomed.hfg", Samples.CIRCUIT);
    Widgets.mouse(plot, SWT.MouseMove, at(0.995));
    assertTrue(words().containsAll(List.of("top.voltage: 4.966", "50 ms")), words().toString());
    Widgets.mouse(plot, SWT.MouseDown, at(0.3));
    Widgets.mouse(plot, SWT.MouseUp, at(0.6));
    assertFalse(words().contains("50"));
    Widgets.type(plot, '0');
    assertTrue(words().contains("50"));
  }

  @Test
  void aRunIsComparedWithTheLastOneThatWasSolved() throws Exception {
    run("compared.hfg", Samples.CIRCUIT);
    Bench.text(editor).set("system {");
    Bench.run(editor);
    assertEquals(List.of(), plot.curves());
    Bench.text(editor).set(Samples.CIRCUIT.replace("= 5 [V]", "= 10 [V]"));
    Bench.run(editor);
    view.press("Compare with the run before");
    Curve curve = plot.curves().get(0);
    view.press("Compare with the run before");
    assertEquals(2, curve.series().at(0.02) / curve.before().orElseThrow().at(0.02), 1e-3);
    assertTrue(plot.curves().get(0).before().isEmpty());
  }

  @Test
  void aSweepIsOverlaidOrShownCaseByCase() throws Exception {
    run("swept.hfg", Samples.CIRCUIT.replace("step =", "vary r = 1 [kohm], 2 [kohm]; step ="));
    assertEquals(2, plot.curves().size());
    assertTrue(view.all(Table.class).get(1).getItem(0).getText(4).startsWith("broken by"));
    view.choose("r = 2 kohm");
    assertEquals(1, plot.curves().size());
    assertEquals(5 * (1 - Math.exp(-1)), plot.curves().get(0).series().at(0.02), 2e-3);
  }
}
