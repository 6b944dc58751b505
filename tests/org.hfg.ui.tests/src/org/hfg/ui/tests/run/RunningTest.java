package org.hfg.ui.tests.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.eclipse.debug.ui.actions.ILaunchable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.api.Status;
import org.hfg.core.result.Outcome;
import org.hfg.core.source.Diagnostic;
import org.hfg.solver.SolverChoice;
import org.hfg.ui.editor.ProblemMarkers;
import org.hfg.ui.results.PlotSheet;
import org.hfg.ui.run.Run;
import org.hfg.ui.run.RunMarkers;
import org.hfg.ui.run.Runs;
import org.hfg.ui.run.StudyJob;
import org.hfg.ui.run.StudyLaunch;
import org.hfg.ui.run.StudyShortcut;
import org.hfg.ui.run.StudyTabs;
import org.hfg.ui.tests.Bench;
import org.hfg.ui.tests.Samples;
import org.hfg.ui.tests.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies run in the background, and what goes wrong is marked on its line. */
class RunningTest {
  @RegisterExtension final Bench bench = new Bench();

  private static Run launch(
      IFile file, String study, SolverChoice solver, Map<String, String> overrides)
      throws CoreException {
    ILaunchConfigurationWorkingCopy stored = StudyLaunch.type().newInstance(null, "trial");
    new StudyLaunch(file.getFullPath().toString(), study, solver, overrides).write(stored);
    return Bench.ran(file, () -> stored.doSave().launch("run", null));
  }

  private static Outcome.Optimized optimum(Run run) {
    return (Outcome.Optimized) run.result().studies().get(0).cases().get(0).outcome();
  }

  private static List<String> marked(IFile file) throws CoreException {
    return Stream.of(file.findMarkers(RunMarkers.TYPE, false, 0))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .map(
            marker ->
                marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + " "
                    + marker.getAttribute(ProblemMarkers.CODE, ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"OJALGO, ojAlgo", "ORTOOLS, OR-Tools"})
  void eachBackEndFindsTheOptimum(SolverChoice solver, String name) throws Exception {
    Outcome.Optimized optimum =
        optimum(launch(bench.write("a.hfg", Samples.SUPPLY), "day", solver, Map.of()));
    assertEquals(12, optimum.plan().objective(), 1e-7);
    assertTrue(optimum.solver().solver().contains(name), optimum.solver().solver());
    assertTrue(bench.project().getFile("results/a/day/results.csv").exists());
  }

  @Test
  void aFileHasRunAsInItsMenu() throws Exception {
    IFile file = bench.write("a.hfg", Samples.SUPPLY);
    assertTrue(Platform.getAdapterManager().hasAdapter(file, ILaunchable.class.getName()));
  }

  @Test
  void theShortcutRepeatsTheLastSettingsOfItsModel() throws Exception {
    IFile file = bench.write("a.hfg", Samples.SUPPLY);
    Executable shortcut = () -> new StudyShortcut().launch(new StructuredSelection(file), "run");
    assertEquals(12, optimum(Bench.ran(file, shortcut)).plan().objective(), 1e-7);
    launch(file, "", SolverChoice.OJALGO, Map.of("most", "8"));
    assertEquals(16, optimum(Bench.ran(file, shortcut)).plan().objective(), 1e-7);
  }

  @Test
  void aBrokenRequirementOfUnsavedTextIsMarkedUntilTheNextRun() throws Exception {
    IFile file = bench.write("a.hfg", Samples.CIRCUIT);
    ITextEditor editor = bench.open(file);
    Bench.text(editor).set(Samples.CIRCUIT.replace("1 [kohm]", "5 [kohm]"));
    assertEquals(Status.REQUIREMENT_BROKEN, Bench.run(editor).result().status());
    assertEquals(List.of("11 requirement-broken"), marked(file));
    assertTrue(editor.isDirty());
    Bench.text(editor).set(Samples.CIRCUIT);
    Bench.run(editor);
    assertEquals(List.of(), Bench.problems(file));
  }

  @Test
  void anInfeasibleProgramIsMarkedAtALimitThatConflicts() throws Exception {
    IFile file = bench.write("a.hfg", Samples.SUPPLY);
    Run run = launch(file, "", SolverChoice.OJALGO, Map.of("most", "3"));
    Diagnostic failure = run.result().diagnostics().get(0);
    assertEquals(List.of(failure.span().line() + " infeasible"), marked(file));
    assertTrue(Widgets.ofWindow().first(PlotSheet.class).notice().contains(failure.message()));
  }

  @Test
  void aMistakeIsMarkedOnceWhetherTheTextOrTheLaunchHasIt() throws Exception {
    IFile wrong = bench.write("a.hfg", Samples.CIRCUIT.replace("= r;", "= q;"));
    assertEquals(Status.WRONG_INPUT, Bench.run(bench.open(wrong)).result().status());
    assertEquals(1, Bench.problems(wrong).size());
    IFile right = bench.write("b.hfg", Samples.CIRCUIT);
    launch(right, "", SolverChoice.AUTO, Map.of("r", "2 [kg]"));
    assertEquals(1, Bench.problems(right).size());
    launch(right, "gone", SolverChoice.AUTO, Map.of());
    assertEquals(List.of("1 unknown-study"), marked(right));
  }

  @Test
  void stoppingALongRunKeepsTheResultBeforeIt() throws Exception {
    IFile file = bench.write("a.hfg", Samples.CIRCUIT);
    ITextEditor editor = bench.open(file);
    Run before = Bench.run(editor);
    byte[] report = Files.readAllBytes(before.result().report().orElseThrow());
    Bench.text(editor).set(Samples.CIRCUIT.replace("50 [ms]", "9000 [s]"));
    StudyShortcut.launch(file);
    Widgets window = Widgets.ofWindow();
    Bench.await(
        "progress",
        () ->
            window.button("Stop").isPresent()
                && StudyJob.all().stream().anyMatch(job -> job.share() > 0));
    StudyJob job = StudyJob.all().get(0);
    window.press("Stop");
    Bench.await("the run to stop", () -> window.button("Stop").isEmpty());
    assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
    assertTrue(before == Runs.INSTANCE.of(file.getLocation().toPath()).orElseThrow().last());
    assertArrayEquals(report, Files.readAllBytes(before.result().report().orElseThrow()));
  }

  @Test
  void theSettingsTabOffersStudiesAndRefusesAWrongValue() throws Exception {
    ILaunchConfigurationWorkingCopy stored = StudyLaunch.type().newInstance(null, "trial");
    StudyLaunch.of(bench.write("a.hfg", Samples.CIRCUIT)).write(stored);
    StudyTabs tabs = new StudyTabs();
    tabs.createTabs(null, "run");
    ILaunchConfigurationTab tab = tabs.getTabs()[0];
    Widgets dialog = new Widgets(new Shell());
    try {
      tab.createControl(dialog.root());
      tab.initializeFrom(stored);
      dialog.choose("charging");
      dialog.choose("OR-Tools");
      tab.performApply(stored);
      assertEquals(
          new StudyLaunch("/models/a.hfg", "charging", SolverChoice.ORTOOLS, Map.of()),
          StudyLaunch.read(stored));
      assertTrue(tab.isValid(stored));
      new StudyLaunch("/models/a.hfg", "", SolverChoice.AUTO, Map.of("r", "2 [kg]")).write(stored);
      tab.initializeFrom(stored);
      assertFalse(tab.isValid(stored));
      assertTrue(tab.getErrorMessage().contains("kg"), tab.getErrorMessage());
    } finally {
      dialog.root().dispose();
    }
  }
}
