package org.hfg.ui.wizard;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.hfg.api.engine.ImportedText;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.ui.shell.Ui;

/**
 * Asks for another tool's file, reads it in the background, and lists what would be passed over.
 */
final class SourcePage extends WizardPage {
  private static final int PAUSE_MILLISECONDS = 300;
  private static final Pattern QUOTED = Pattern.compile("'(.+)'");

  private final String firstFile;
  private final Consumer<String> named;
  private Text file;
  private Combo root;
  private Text messages;
  private Job reading;
  private Optional<ImportedText> imported = Optional.empty();

  /** The consumer hears the name, without its extension, of each file that was read. */
  SourcePage(String firstFile, Consumer<String> named) {
    super("source", "SysML or HFGT Toolbox Model", null);
    this.firstFile = firstFile;
    this.named = named;
    setDescription("Choose a SysML v1 or v2 model, or a file of the HFGT Toolbox.");
  }

  Optional<ImportedText> imported() {
    return imported;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Fields.page(parent);
    file = Fields.text(page, "F&ile:", firstFile, this::changeFile);
    Fields.browse(page, this::browse);
    root = Fields.combo(page, "R&oot:", SWT.DROP_DOWN);
    root.setToolTipText(
        "The block or part that is the system. It is needed only where a SysML model has several.");
    root.addListener(SWT.Modify, event -> read());
    messages = new Text(page, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(560, 200).applyTo(messages);
    setControl(page);
    read();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      file.setFocus();
    }
  }

  /** The Enter key that opens this wizard also presses Next, although that is disabled by then. */
  @Override
  public IWizardPage getNextPage() {
    return isPageComplete() ? super.getNextPage() : null;
  }

  private void browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setFilterExtensions(new String[] {"*.sysml;*.uml;*.xmi;*.mdxml;*.mdzip;*.xml", "*"});
    dialog.setFilterNames(new String[] {"SysML and HFGT Toolbox models", "All files"});
    Optional.ofNullable(dialog.open()).ifPresent(file::setText);
  }

  private void changeFile() {
    root.removeAll();
    read();
  }

  private void read() {
    imported = Optional.empty();
    setPageComplete(false);
    setErrorMessage(null);
    setMessage(null);
    Optional.ofNullable(reading).ifPresent(Job::cancel);
    String path = file.getText().strip();
    Optional<String> chosen = Optional.of(root.getText().strip()).filter(name -> !name.isEmpty());
    messages.setText(path.isEmpty() ? "" : "Reading…");
    reading =
        new Job("Reading " + path) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            Runnable outcome = attempt(path, chosen);
            Ui.later(
                () -> {
                  if (reading == this && !messages.isDisposed()) {
                    outcome.run();
                  }
                });
            return Status.OK_STATUS;
          }
        };
    reading.setSystem(true);
    if (!path.isEmpty()) {
      reading.schedule(PAUSE_MILLISECONDS);
    }
  }

  /** Reads the file, and gives what is then to be done on the page. */
  private Runnable attempt(String path, Optional<String> chosen) {
    try {
      Path source = Path.of(path);
      ImportedText text = ImportedText.of(source, chosen);
      return () -> accept(source, text);
    } catch (ModelException failure) {
      return () -> refuse(failure.diagnostics());
    } catch (InvalidPathException notAPath) {
      return () -> setErrorMessage("This is not the path of a file.");
    }
  }

  private void accept(Path source, ImportedText text) {
    imported = Optional.of(text);
    named.accept(source.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
    messages.setText(
        text.warnings().isEmpty() ? "The whole model can be imported." : list(text.warnings()));
    if (!text.warnings().isEmpty()) {
      setMessage(
          "The model can be imported, with " + Words.count(text.warnings().size(), "warning") + ".",
          WARNING);
    }
    setPageComplete(true);
  }

  /** Where the root is in doubt, the notes of the message name the candidates. */
  private void refuse(List<Diagnostic> errors) {
    setErrorMessage(
        errors.get(0).code().endsWith("-root")
            ? "Choose the root: the block or part that is the system."
            : "This file cannot be imported.");
    // The importer's own sentence for this case tells of the command's option.
    boolean several = errors.get(0).code().equals("ambiguous-root");
    messages.setText(
        several
            ? "Several blocks or parts could be the system; the list above has them."
            : list(errors));
    if (root.getItemCount() == 0) {
      errors.stream()
          .filter(error -> error.code().endsWith("-root"))
          .flatMap(error -> error.notes().stream())
          .map(note -> QUOTED.matcher(note.message()))
          .filter(Matcher::find)
          .forEach(name -> root.add(name.group(1)));
    }
  }

  private static String list(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(
            each ->
                (each.span().isWholeFile() ? "" : "Line " + each.span().line() + ": ")
                    + each.message())
        .collect(Collectors.joining("\n\n"));
  }
}
