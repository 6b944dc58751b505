package org.hfg.ui.wizard;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.eclipse.ui.ide.ResourceUtil;
import org.hfg.core.source.Words;
import org.hfg.language.ImportPaths;
import org.hfg.ui.shell.Projects;

/** Asks where a new model goes. It never accepts a file that exists, and makes missing folders. */
final class DestinationPage extends WizardPage {
  private static final String FIRST_PROJECT = "Models";

  private final String firstFolder;
  private final Consumer<Composite> moreFields;
  private String firstName = "model";
  private Text folder;
  private Text name;

  /** The further fields are put in a grid of three columns. */
  DestinationPage(String title, IStructuredSelection selection, Consumer<Composite> moreFields) {
    super("destination", title, null);
    this.moreFields = moreFields;
    setDescription(
        "Choose the folder and the name of the model. A missing project or folder is made.");
    firstFolder =
        Optional.ofNullable(ResourceUtil.getResource(selection.getFirstElement()))
            .map(resource -> resource instanceof IFile ? resource.getParent() : resource)
            .map(resource -> resource.getFullPath().makeRelative().toString())
            .orElse(FIRST_PROJECT);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Fields.page(parent);
    folder = Fields.text(page, "F&older:", firstFolder, this::validate);
    Fields.browse(page, this::browse);
    name = Fields.text(page, "File n&ame:", firstName + ImportPaths.EXTENSION, this::validate);
    new Label(page, SWT.NONE);
    moreFields.accept(page);
    setControl(page);
    validate();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      name.setFocus();
      name.setSelection(0, firstName.length());
    }
  }

  /** Proposes a name, unless the user has typed one. */
  void suggest(String stem) {
    if (name.getText().equals(firstName + ImportPaths.EXTENSION)) {
      firstName = stem;
      name.setText(stem + ImportPaths.EXTENSION);
    }
  }

  private void browse() {
    ContainerSelectionDialog dialog =
        new ContainerSelectionDialog(getShell(), null, false, "Choose the folder of the model.");
    if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
      folder.setText(((IPath) dialog.getResult()[0]).makeRelative().toString());
    }
  }

  private String fileName() {
    String typed = name.getText().strip();
    return typed.endsWith(ImportPaths.EXTENSION) ? typed : typed + ImportPaths.EXTENSION;
  }

  IFile file() {
    return Projects.root().getFile(IPath.fromOSString(folder.getText().strip()).append(fileName()));
  }

  private void validate() {
    setErrorMessage(mistake().orElse(null));
    setPageComplete(getErrorMessage() == null);
  }

  private Optional<String> mistake() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IPath parent = IPath.fromOSString(folder.getText().strip()).makeAbsolute();
    if (parent.segmentCount() == 0 || fileName().equals(ImportPaths.EXTENSION)) {
      return Optional.of("Give a folder and a file name.");
    }
    return Stream.of(
            workspace.validateName(fileName(), IResource.FILE),
            workspace.validatePath(parent.toString(), IResource.PROJECT | IResource.FOLDER))
        .filter(status -> !status.isOK())
        .map(IStatus::getMessage)
        .findFirst()
        .or(
            () ->
                Optional.of(
                        "The file "
                            + Words.quote(fileName())
                            + " exists in this folder; choose another name.")
                    .filter(any -> isTaken(file())));
  }

  private static boolean isTaken(IFile file) {
    return file.exists() || file.getLocation() != null && file.getLocation().toFile().exists();
  }

  /** Writes and opens the model, or says on this page why it cannot. */
  boolean create(Function<Path, String> textAt) {
    IFile file = file();
    try {
      Projects.prepare(file.getParent());
      String text = textAt.apply(file.getLocation().toPath());
      file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
      Projects.open(file);
      return true;
    } catch (CoreException failure) {
      getContainer().showPage(this);
      setErrorMessage(failure.getMessage());
      return false;
    }
  }
}
