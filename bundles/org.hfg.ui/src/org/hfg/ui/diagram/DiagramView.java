package org.hfg.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hfg.core.SystemModel;
import org.hfg.core.source.ModelException;
import org.hfg.report.diagram.Diagrams;
import org.hfg.report.diagram.View;
import org.hfg.report.drawing.Drawing;
import org.hfg.ui.paint.SvgExport;
import org.hfg.ui.run.Run;
import org.hfg.ui.run.Runs;
import org.hfg.ui.shell.SystemView;
import org.hfg.ui.shell.Ui;

/** Draws the model in the editor, and after a run plays its net through time. */
public final class DiagramView extends SystemView {
  /** The family of the jobs that lay diagrams out. */
  public static final Object JOBS = new Object();

  /** What is to be drawn. */
  private record Request(SystemModel system, View view) {
    boolean isNet() {
      return view == View.NET || view == View.OPERAND_NETS;
    }
  }

  private final Job layout =
      new Job("Laying the diagram out") {
        @Override
        protected IStatus run(IProgressMonitor monitor) {
          wanted.ifPresent(DiagramView.this::layOut);
          return Status.OK_STATUS;
        }

        @Override
        public boolean belongsTo(Object family) {
          return family == JOBS;
        }
      };

  private volatile Optional<Request> wanted = Optional.empty();
  private Optional<Markings> markings = Optional.empty();
  private Combo views;
  private Label hint;
  private DiagramSheet sheet;
  private Timeline timeline;
  private Action export;

  @Override
  protected void createContent(Composite parent) {
    layout.setSystem(true);
    Composite bar = Ui.bar(parent, 2);
    views = Ui.choice(bar, "The kind of diagram", this::switchView);
    Ui.offer(views, Stream.of(View.values()).map(View::title).toList());
    hint = Ui.remark(bar);
    sheet = new DiagramSheet(parent, this::reveal);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sheet);
    timeline = new Timeline(parent, this::mark);
    Runs.INSTANCE.follow(parent, model -> offerRun());
    export = Ui.action("Export as SVG...", "export", this::export);
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(Ui.action("Zoom In", "zoom-in", () -> sheet.zoomBy(DiagramSheet.ZOOM_STEP)));
    tools.add(Ui.action("Zoom Out", "zoom-out", () -> sheet.zoomBy(1 / DiagramSheet.ZOOM_STEP)));
    tools.add(Ui.action("Fit to the View", "fit", sheet::fit));
    tools.add(export);
  }

  private View view() {
    return View.values()[views.getSelectionIndex()];
  }

  private void switchView() {
    system()
        .ifPresent(
            system -> {
              showNothing("Laying the diagram out…");
              show(system);
            });
  }

  @Override
  protected void show(SystemModel system) {
    wanted = Optional.of(new Request(system, view()));
    layout.schedule();
  }

  @Override
  protected void showNothing(String reason) {
    wanted = Optional.empty();
    markings = Optional.empty();
    sheet.showNothing(reason);
    sheet.fit();
    export.setEnabled(false);
    offerRun();
  }

  private void layOut(Request request) {
    try {
      Drawing drawing = Diagrams.draw(request.system, request.view);
      Drawing shown = request.isNet() ? Markings.withRoom(drawing) : drawing;
      Optional<Markings> marks =
          request.isNet() ? Markings.of(request.system, shown) : Optional.empty();
      deliver(request, () -> showDrawing(shown, marks));
    } catch (ModelException nothingToDraw) {
      deliver(request, () -> showNothing(Ui.sentences(nothingToDraw)));
    }
  }

  private void deliver(Request request, Runnable work) {
    Ui.later(
        () -> {
          if (!sheet.isDisposed() && wanted.orElse(null) == request) {
            work.run();
          }
        });
  }

  private void showDrawing(Drawing drawing, Optional<Markings> marks) {
    sheet.show(drawing);
    export.setEnabled(true);
    markings = marks;
    offerRun();
  }

  private void offerRun() {
    Optional<Run> run =
        path()
            .flatMap(Runs.INSTANCE::of)
            .map(Runs.History::last)
            .filter(last -> last.result().result().isPresent());
    timeline.offer(run.filter(any -> markings.isPresent()));
    if (markings.isEmpty()) {
      Ui.say(hint, run.isPresent() && view() == View.BLOCKS ? "Choose a net to play the run." : "");
    } else if (run.isEmpty()) {
      Ui.say(hint, "Run the model to see the net move.");
    } else {
      boolean changed =
          system().filter(system -> !run.get().ranOn(system.span().source().text())).isPresent();
      Ui.say(
          hint, changed ? "The text has changed since this run." : run.get().overrides().strip());
    }
    mark();
  }

  private void mark() {
    sheet.mark(
        markings
            .flatMap(shown -> timeline.values().map(values -> shown.at(values, timeline.time())))
            .orElse(List.of()));
  }

  private void export() {
    path()
        .ifPresent(
            model ->
                SvgExport.ask(
                    sheet.getShell(), sheet.drawing(), SvgExport.beside(model, view().word())));
  }

  @Override
  public void setFocus() {
    sheet.setFocus();
  }
}
