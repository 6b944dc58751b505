package org.hfg.ui.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;
import org.hfg.api.engine.LoadedModel;
import org.hfg.core.SystemModel;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.solver.SolverChoice;
import org.hfg.ui.editor.ModelFiles;
import org.hfg.ui.shell.Projects;
import org.hfg.ui.shell.Ui;

/** Chooses the model, the study, the solver and other values for parameters. */
final class StudyTab extends AbstractLaunchConfigurationTab {
  private static final String ALL = "All studies";

  private Text model;
  private Combo study;
  private Combo solver;
  private OverrideTable overrides;
  private Optional<LoadedModel> loaded = Optional.empty();

  @Override
  public String getName() {
    return "Study";
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    setControl(page);
    new Label(page, SWT.NONE).setText("&Model:");
    model = new Text(page, SWT.BORDER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(model);
    model.addListener(SWT.Modify, event -> load());
    createPushButton(page, "&Browse...", null).addListener(SWT.Selection, event -> browse());
    study = choice(page, "&Study:", "The study to run");
    solver = choice(page, "S&olver:", "The back end for optimizations");
    solver.setItems("Automatic", "ojAlgo", "OR-Tools");
    Label hint = new Label(page, SWT.NONE);
    hint.setText("&Parameters (click one to give it another value, such as 2 [ohm]):");
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 8).applyTo(hint);
    overrides = new OverrideTable(page, this::updateLaunchConfigurationDialog);
  }

  private Combo choice(Composite page, String label, String tip) {
    new Label(page, SWT.NONE).setText(label);
    Combo combo = Ui.choice(page, tip, this::updateLaunchConfigurationDialog);
    GridDataFactory.swtDefaults().span(2, 1).hint(260, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  private void browse() {
    FilteredResourcesSelectionDialog dialog =
        new FilteredResourcesSelectionDialog(getShell(), false, Projects.root(), IResource.FILE);
    dialog.setInitialPattern("*.hfg");
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file) {
      model.setText(file.getFullPath().toString());
    }
  }

  private void load() {
    try {
      loaded =
          shown()
              .file()
              .map(
                  file ->
                      LoadedModel.of(
                          ModelFiles.INSTANCE.read(file.getLocation().toPath()),
                          ModelFiles.INSTANCE,
                          Map.of()));
    } catch (ModelException unreadable) {
      loaded = Optional.empty();
    }
    offerStudies(shown().study());
    overrides.offer(system().map(SystemModel::parameters).orElse(List.of()));
    updateLaunchConfigurationDialog();
  }

  private Optional<SystemModel> system() {
    return loaded.flatMap(LoadedModel::system);
  }

  /** A study that the model has lost stays in the list, so that nothing changes unseen. */
  private void offerStudies(String chosen) {
    Set<String> names = new LinkedHashSet<>(List.of(ALL));
    system().ifPresent(system -> system.studies().forEach(each -> names.add(each.name())));
    String item = chosen.isEmpty() ? ALL : chosen;
    names.add(item);
    study.setItems(names.toArray(String[]::new));
    study.select(study.indexOf(item));
  }

  private StudyLaunch shown() {
    return new StudyLaunch(
        model.getText().strip(),
        study.getSelectionIndex() <= 0 ? "" : study.getText(),
        SolverChoice.values()[Math.max(0, solver.getSelectionIndex())],
        overrides.values());
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    if (DebugUITools.getSelectedResource() instanceof IFile file && ModelFiles.isModel(file)) {
      StudyLaunch.of(file).write(configuration);
    }
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    try {
      StudyLaunch launch = StudyLaunch.read(configuration);
      overrides.set(launch.overrides());
      solver.select(launch.solver().ordinal());
      offerStudies(launch.study());
      model.setText(launch.model());
    } catch (CoreException failure) {
      setErrorMessage(failure.getMessage());
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    shown().write(configuration);
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    setErrorMessage(mistake(shown()).orElse(null));
    return getErrorMessage() == null;
  }

  private Optional<String> mistake(StudyLaunch launch) {
    if (launch.file().isEmpty()) {
      return Optional.of("Choose a .hfg model of the workspace.");
    } else if (!launch.study().isEmpty()
        && system().filter(system -> system.study(launch.study()).isEmpty()).isPresent()) {
      return Optional.of("The model has no study " + Words.quote(launch.study()) + ".");
    }
    return loaded
        .map(plain -> launch.overrides().isEmpty() ? plain : plain.with(launch.overrides()))
        .stream()
        .flatMap(checked -> checked.diagnostics().stream())
        .filter(Diagnostic::isError)
        .map(Diagnostic::message)
        .findFirst();
  }
}
