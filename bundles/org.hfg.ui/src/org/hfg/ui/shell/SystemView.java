package org.hfg.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.hfg.core.SystemModel;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.ui.editor.Editors;
import org.hfg.ui.editor.Snapshot;

/**
 * A view of the system in the active editor. While the text has errors it keeps the last good one.
 */
public abstract class SystemView extends ViewPart {
  private Optional<SystemModel> system = Optional.empty();
  private Optional<Path> path = Optional.empty();
  private Label warning;

  /** Makes the view's controls, in a grid of one column. */
  protected abstract void createContent(Composite parent);

  protected abstract void show(SystemModel shown);

  /** Shows a sentence that says why there is no system. */
  protected abstract void showNothing(String reason);

  protected final Optional<SystemModel> system() {
    return system;
  }

  protected final Optional<Path> path() {
    return path;
  }

  /** Selects an element's source, and leaves the keyboard with this view. */
  protected final void reveal(Span span) {
    Editors.reveal(span);
    getSite().getPage().activate(this);
  }

  @Override
  public final void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    createContent(parent);
    warning = Ui.remark(Ui.bar(parent, 1));
    warning.setText("The text has errors; this is the model as it last was without any.");
    warning.setForeground(JFaceColors.getErrorText(parent.getDisplay()));
    ActiveModel.follow(
        getSite().getPage(),
        parent,
        new ActiveModel.Listener() {
          @Override
          public void switched(Optional<Path> model) {
            path = model;
            clear(model.isEmpty() ? "Open a model to see it here." : "Checking the model…");
          }

          @Override
          public void checked(Snapshot snapshot) {
            take(snapshot);
          }
        });
  }

  private void take(Snapshot snapshot) {
    boolean wrong = snapshot.diagnostics().stream().anyMatch(Diagnostic::isError);
    Optional<SystemModel> checked =
        snapshot.document().translation().system().filter(any -> !wrong);
    Ui.show(warning.getParent(), wrong && system.isPresent());
    if (checked.isPresent()) {
      system = checked;
      show(checked.get());
    } else if (!wrong) {
      clear("This file has no system; open one that imports it.");
    } else if (system.isEmpty()) {
      clear("Mend the errors in the text to see the model here.");
    }
  }

  private void clear(String reason) {
    system = Optional.empty();
    Ui.show(warning.getParent(), false);
    showNothing(reason);
  }
}
