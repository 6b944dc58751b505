package org.hfg.ui.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.hfg.ui.shell.Ui;

/** Makes a model from a small one that runs, or an empty system. */
public final class NewModelWizard extends Wizard implements INewWizard {
  private static final List<String> TEMPLATES = List.of("simulation", "optimization", "empty");

  private DestinationPage page;
  private Combo kinds;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New HFG Model");
    page =
        new DestinationPage(
            "HFG Model",
            selection,
            grid -> {
              kinds = Fields.combo(grid, "&Start from:", SWT.READ_ONLY);
              Ui.offer(
                  kinds,
                  List.of("A circuit to simulate", "A supply to optimize", "An empty system"));
            });
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try (InputStream template =
        NewModelWizard.class.getResourceAsStream(
            TEMPLATES.get(kinds.getSelectionIndex()) + ".template")) {
      String text =
          new String(template.readAllBytes(), StandardCharsets.UTF_8).replace("NAME", systemName());
      return page.create(anywhere -> text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The file's name in camel case, which no keyword has. */
  private String systemName() {
    String name =
        Stream.of(
                page.file()
                    .getFullPath()
                    .removeFileExtension()
                    .lastSegment()
                    .split("[^A-Za-z0-9]+"))
            .filter(word -> !word.isEmpty())
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    return name.matches("[A-Z].*") ? name : "Model" + name;
  }
}
