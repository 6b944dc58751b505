package org.hfg.ui.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.hfg.api.engine.StudySummary;
import org.hfg.core.result.StudyResult;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.language.ImportPaths;
import org.hfg.report.plot.TimeUnits;
import org.hfg.ui.editor.Snapshot;
import org.hfg.ui.paint.SvgExport;
import org.hfg.ui.run.CaseValues;
import org.hfg.ui.run.Runs;
import org.hfg.ui.shell.ActiveModel;
import org.hfg.ui.shell.Ui;

/** Shows the last run of the model in the editor, or the run that has just ended. */
public final class ResultsView extends ViewPart {
  private static final String ALL_CASES = "All cases";

  private Optional<Runs.History> history = Optional.empty();
  private Optional<Path> model = Optional.empty();
  private Optional<SourceText> edited = Optional.empty();
  private Composite bar;
  private Combo studies;
  private Combo cases;
  private Label summary;
  private Button compare;
  private Button report;
  private SashForm sash;
  private VariableList variables;
  private PlotSheet plot;
  private FigureTable figures;
  private Action export;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    new RunningBar(parent);
    createBar(parent);
    sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    variables = new VariableList(sash, this::showCurves);
    plot = new PlotSheet(sash);
    sash.setWeights(1, 4);
    figures = new FigureTable(parent);
    export =
        Ui.action(
            "Export as SVG...",
            "export",
            () ->
                model.ifPresent(
                    path ->
                        SvgExport.ask(
                            plot.getShell(), plot.drawing(), SvgExport.beside(path, "plot"))));
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(Ui.action("Show All the Time (drag across a plot to zoom in)", "fit", plot::zoomOut));
    tools.add(export);
    Runs.INSTANCE.follow(parent, ran -> showModel(Optional.of(ran)));
    ActiveModel.follow(
        getSite().getPage(),
        parent,
        new ActiveModel.Listener() {
          @Override
          public void switched(Optional<Path> path) {
            edited = Optional.empty();
            showModel(path.or(Runs.INSTANCE::latest));
          }

          @Override
          public void checked(Snapshot snapshot) {
            edited = Optional.of(snapshot.document().source());
            showSummary();
          }
        });
  }

  private void createBar(Composite parent) {
    bar = Ui.bar(parent, 5);
    studies = Ui.choice(bar, "The study", this::showStudy);
    cases = Ui.choice(bar, "The case of the sweep", this::showCurves);
    summary = Ui.remark(bar);
    compare = new Button(bar, SWT.CHECK);
    compare.setText("Compare with the run before");
    compare.addListener(SWT.Selection, event -> showCurves());
    report = new Button(bar, SWT.PUSH);
    report.setText("Open Report");
    report.addListener(SWT.Selection, event -> report().ifPresent(ReportBrowser::open));
  }

  private Optional<Path> report() {
    return history.flatMap(runs -> runs.last().result().report());
  }

  private Optional<StudyResult> study() {
    return history.flatMap(runs -> runs.last().study(studies.getText()));
  }

  private Optional<StudyResult> studyBefore() {
    return history.flatMap(Runs.History::before).flatMap(run -> run.study(studies.getText()));
  }

  private void showModel(Optional<Path> path) {
    model = path;
    history = path.flatMap(Runs.INSTANCE::of);
    List<String> names =
        history.stream()
            .flatMap(runs -> runs.last().result().studies().stream())
            .map(study -> study.study().name())
            .toList();
    Ui.offer(studies, names);
    Ui.show(studies, names.size() > 1);
    Ui.show(bar, history.isPresent());
    report.setEnabled(report().isPresent());
    showStudy();
  }

  private void showStudy() {
    Map<String, CaseValues> solved = study().map(Curves::casesOf).orElse(Map.of());
    Ui.offer(cases, Stream.concat(Stream.of(ALL_CASES), solved.keySet().stream()).toList());
    Ui.show(cases, solved.size() > 1);
    compare.setEnabled(studyBefore().isPresent() && !solved.isEmpty());
    solved.values().stream()
        .findFirst()
        .ifPresentOrElse(
            first ->
                variables.offer(
                    ImportPaths.identity(model.orElseThrow()) + "\n" + studies.getText(),
                    first.study(),
                    first.variables()),
            variables::clear);
    sash.setMaximizedControl(solved.isEmpty() ? plot : null);
    figures.show(
        history.map(runs -> Figure.of(runs.last(), study(), studyBefore())).orElse(List.of()),
        !solved.isEmpty());
    showSummary();
    showCurves();
  }

  private void showSummary() {
    history
        .map(Runs.History::last)
        .ifPresent(
            run -> {
              boolean stale =
                  edited
                      .filter(
                          source ->
                              source.path().equals(run.model().path()) && !run.ranOn(source.text()))
                      .isPresent();
              String outcome = study().map(study -> ", " + StudySummary.of(study)).orElse("");
              Ui.say(
                  summary,
                  run.file().getName()
                      + run.overrides()
                      + outcome
                      + (stale ? " (edited since)" : ""));
            });
  }

  private void showCurves() {
    Map<String, CaseValues> shown =
        new LinkedHashMap<>(study().map(Curves::casesOf).orElse(Map.of()));
    if (cases.getSelectionIndex() > 0) {
      shown.keySet().retainAll(Set.of(cases.getText()));
    }
    Map<String, CaseValues> before =
        studyBefore().filter(any -> compare.getSelection()).map(Curves::casesOf).orElse(Map.of());
    List<Curve> curves = Curves.of(variables.ticked(), shown, before);
    export.setEnabled(!curves.isEmpty());
    if (curves.isEmpty()) {
      plot.showNothing(shown.isEmpty() ? whyNothing() : "Tick the variables to plot.");
    } else {
      plot.show(curves, TimeUnits.of(study().orElseThrow().study()));
    }
  }

  private String whyNothing() {
    if (history.isEmpty()) {
      return model.isPresent()
          ? model.get().getFileName() + " has no results yet. Run Study (Ctrl+R) solves it."
          : "Start with File > New > HFG Examples or HFG Model, and then press Run Study.";
    }
    return history.get().last().result().diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(error -> "There is no result.\n" + error.message())
        .findFirst()
        .orElse(
            study().isPresent()
                ? "This study has no variable to plot."
                : "The model has no study, so its report shows the structure alone.");
  }

  @Override
  public void setFocus() {
    plot.setFocus();
  }
}
