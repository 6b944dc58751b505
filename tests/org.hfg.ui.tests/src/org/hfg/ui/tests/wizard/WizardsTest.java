package org.hfg.ui.tests.wizard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.hfg.api.Status;
import org.hfg.ui.editor.ModelNature;
import org.hfg.ui.run.Run;
import org.hfg.ui.tests.Bench;
import org.hfg.ui.tests.Widgets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The wizards make models that run, and overwrite nothing. */
class WizardsTest {
  private static final String TWO_ROOTS =
      """
      package Plants {
          item def Water;
          action def Purify { out item water : Water; }
          part def Filter { perform action purify : Purify; }
          part def North { part coarse : Filter; }
          part def South { part fine : Filter; }
          state def Idle;
      }
      """;

  @RegisterExtension final Bench bench = new Bench();
  @TempDir Path folder;

  private IWorkbenchWizard wizard;
  private WizardDialog dialog;
  private Widgets window;

  private void open(IWizardRegistry registry, String id) throws CoreException {
    wizard = registry.findWizard(id).createWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    dialog = new WizardDialog(Widgets.ofWindow().root().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    window = new Widgets(dialog.getShell());
  }

  private Widgets page() {
    return new Widgets((Composite) dialog.getCurrentPage().getControl());
  }

  private ITextEditor finish() {
    window.press("&Finish");
    Bench.settle();
    return (ITextEditor) bench.page().getActiveEditor();
  }

  @AfterEach
  void close() {
    dialog.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"A circuit to simulate", "A supply to optimize", "An empty system"})
  void aNewModelInANewProjectRuns(String kind) throws Exception {
    open(PlatformUI.getWorkbench().getNewWizardRegistry(), "org.hfg.ui.newModel");
    page().all(Text.class).get(0).setText("Studies/first");
    page().all(Text.class).get(1).setText("2nd water-plant");
    page().choose(kind);
    Run run = Bench.run(finish());
    assertEquals("/Studies/first/2nd water-plant.hfg", run.file().getFullPath().toString());
    assertEquals("Model2ndWaterPlant", run.model().requireSystem().name());
    assertEquals(Status.DONE, run.result().status(), run.result().diagnostics().toString());
    assertTrue(run.file().getProject().hasNature(ModelNature.ID));
  }

  @Test
  void aNameThatIsTakenIsRefused() throws Exception {
    Files.writeString(bench.project().getLocation().toPath().resolve("unseen.hfg"), "");
    open(PlatformUI.getWorkbench().getNewWizardRegistry(), "org.hfg.ui.newModel");
    page().all(Text.class).get(0).setText("models");
    page().all(Text.class).get(1).setText("unseen");
    assertFalse(wizard.canFinish());
    assertEquals(
        "The file 'unseen.hfg' exists in this folder; choose another name.",
        dialog.getCurrentPage().getErrorMessage());
  }

  @Test
  void theExamplesProjectHasNoErrorAndRuns() throws Exception {
    open(PlatformUI.getWorkbench().getNewWizardRegistry(), "org.hfg.ui.examples");
    Run run = Bench.run(finish());
    assertEquals(Status.DONE, run.result().status());
    IProject project = run.file().getProject();
    assertTrue(project.getFile("planning/microgrid.csv").exists());
    assertTrue(
        project.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)
            < IMarker.SEVERITY_ERROR);
  }

  @Test
  void anImportAsksForItsRootAndShowsItsWarnings() throws Exception {
    open(PlatformUI.getWorkbench().getImportWizardRegistry(), "org.hfg.ui.import");
    page()
        .first(Text.class)
        .setText(Files.writeString(folder.resolve("plants.sysml"), TWO_ROOTS).toString());
    Combo root = page().first(Combo.class);
    Bench.await("the candidates", () -> dialog.getCurrentPage().getErrorMessage() != null);
    assertEquals(2, root.getItemCount(), page().all(Text.class).get(1).getText());
    root.setText(root.getItem(1));
    Bench.await("the import", () -> dialog.getCurrentPage().isPageComplete());
    assertEquals(IMessageProvider.WARNING, ((WizardPage) dialog.getCurrentPage()).getMessageType());
    window.press("&Next >");
    ITextEditor editor = finish();
    assertEquals("plants.hfg", editor.getTitle());
    assertTrue(Bench.text(editor).get().contains("system South"), Bench.text(editor).get());
  }

  @Test
  void anotherToolsFileIsRefusedWithItsCause() throws Exception {
    open(PlatformUI.getWorkbench().getImportWizardRegistry(), "org.hfg.ui.import");
    page()
        .first(Text.class)
        .setText(Files.writeString(folder.resolve("pom.xml"), "<project/>").toString());
    Bench.await("the refusal", () -> dialog.getCurrentPage().getErrorMessage() != null);
    assertTrue(page().all(Text.class).get(1).getText().contains("another tool's XML"));
    assertFalse(dialog.getCurrentPage().isPageComplete());
  }
}
