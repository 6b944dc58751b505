package org.hfg.ui.wizard;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.ide.ResourceUtil;
import org.hfg.api.engine.ModelFile;
import org.hfg.ui.shell.Ui;

/** Turns a SysML or HFGT Toolbox file into a model of the workspace. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private SourcePage source;
  private DestinationPage destination;

  /** Opens the wizard with its file already chosen. */
  public static void openOn(Path file) {
    ImportWizard wizard = new ImportWizard();
    wizard.prepare(StructuredSelection.EMPTY, file.toString());
    new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard).open();
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    prepare(
        selection,
        Optional.ofNullable(ResourceUtil.getFile(selection.getFirstElement()))
            .map(IFile::getLocation)
            .map(IPath::toPath)
            .filter(file -> !ModelFile.isText(file))
            .map(Path::toString)
            .orElse(""));
  }

  private void prepare(IStructuredSelection selection, String file) {
    setWindowTitle("Import a Model");
    destination = new DestinationPage("The Imported Model", selection, grid -> {});
    source = new SourcePage(file, destination::suggest);
    addPage(source);
    addPage(destination);
  }

  /** The user sees where the model goes before it is written. */
  @Override
  public boolean canFinish() {
    return super.canFinish() && getContainer().getCurrentPage() == destination;
  }

  @Override
  public boolean performFinish() {
    return destination.create(source.imported().orElseThrow()::textAt);
  }
}
