package org.hfg.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.report.diagram.View;
import org.hfg.report.drawing.Hit;
import org.hfg.ui.diagram.DiagramSheet;
import org.hfg.ui.shell.Perspective;
import org.hfg.ui.tests.Bench;
import org.hfg.ui.tests.Samples;
import org.hfg.ui.tests.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Diagram view follows the editor, leads back to it, and plays a run. */
class DiagramViewTest {
  @RegisterExtension final Bench bench = new Bench();

  private DiagramSheet sheet;
  private Widgets view;

  private void show(View kind) throws CoreException {
    bench.show(Perspective.DIAGRAM);
    sheet = Widgets.ofWindow().first(DiagramSheet.class);
    view = new Widgets(sheet.getParent());
    view.choose(kind.title());
    Bench.settle();
  }

  private List<String> words() {
    return Widgets.texts(sheet.drawing());
  }

  private void slideTo(int position) {
    view.first(Scale.class).setSelection(position);
    view.first(Scale.class).notifyListeners(SWT.Selection, new Event());
  }

  @ParameterizedTest
  @CsvSource({
    "BLOCKS, physical/motor.hfg, part J",
    "NET, physical/motor.hfg, point shaft",
    "LINEAR_GRAPH, physical/motor.hfg, part B",
    "BOND_GRAPH, physical/motor.hfg, part L",
    "OPERAND_NETS, planning/joinery.hfg, transition cutting"
  })
  void aClickInAZoomedDiagramRevealsItsLine(View kind, String example, String line)
      throws Exception {
    bench.openExample(example);
    show(kind);
    double fitted = sheet.zoom();
    Widgets.type(sheet, '+');
    assertTrue(sheet.zoom() > fitted);
    Hit hit =
        sheet.drawing().hits().stream()
            .filter(each -> each.span().source().line(each.span().line()).strip().startsWith(line))
            .findFirst()
            .orElseThrow();
    Widgets.click(sheet, sheet.onControl(hit.box().centre()));
    assertTrue(bench.selectedLine().startsWith(line), bench.selectedLine());
  }

  @Test
  void theDiagramFollowsTypingAndOutlastsAMistake() throws Exception {
    ITextEditor editor = bench.open(bench.write("a.hfg", Samples.CIRCUIT));
    show(View.BLOCKS);
    Bench.text(editor).set(Samples.CIRCUIT.replace("part R", "part Load"));
    Bench.await("the new name", () -> words().contains("Load"));
    Bench.text(editor).set("system {");
    Bench.await("the warning", () -> view.says("The text has errors"));
    assertTrue(words().contains("Load"));
    bench.open(bench.write("b.hfg", Samples.SUPPLY));
    assertTrue(words().contains("plant"), words().toString());
    show(View.BOND_GRAPH);
    assertEquals("'Supply' has no physical part, so it has no bond graph to draw.", sheet.notice());
    bench.page().closeAllEditors(false);
    assertEquals("Open a model to see it here.", sheet.notice());
  }

  @Test
  void theSliderShowsMarkingsAndFirings() throws Exception {
    ITextEditor editor = bench.open(bench.write("played.hfg", Samples.SUPPLY));
    show(View.NET);
    assertEquals(List.of(), view.all(Scale.class));
    Bench.run(editor);
    slideTo(0);
    assertTrue(words().containsAll(List.of("12", "8", "4")), words().toString());
    slideTo(2);
    assertTrue(view.says("t = 2"));
    assertTrue(
        words().containsAll(List.of("0", "4")) && !words().contains("12"), words().toString());
  }

  @Test
  void aPhysicalNetShowsPotentialsAndFlows() throws Exception {
    Bench.run(bench.open(bench.write("charged.hfg", Samples.CIRCUIT)));
    show(View.NET);
    slideTo(10);
    assertTrue(words().containsAll(List.of("5 V", "3.16 V", "0.00184 A")), words().toString());
  }
}
