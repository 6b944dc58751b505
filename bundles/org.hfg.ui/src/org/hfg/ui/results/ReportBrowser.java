package org.hfg.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.program.Program;
import org.hfg.ui.shell.Ui;

/** Opens a report in the desktop's browser. */
final class ReportBrowser {
  private static final String TITLE = "Open Report";

  private ReportBrowser() {}

  static void open(Path page) {
    if (!Files.exists(page)) {
      Ui.tell(TITLE, page + " is gone; run the model again.");
    } else if (!Program.launch(page.toString())) {
      openWithoutDesktop(page);
    }
  }

  /** Where no program is registered for HTML, xdg-open still finds an installed browser. */
  private static void openWithoutDesktop(Path page) {
    Runnable refusal =
        () -> Ui.tell(TITLE, "No browser could be started. The report is " + page + ".");
    try {
      new ProcessBuilder("xdg-open", page.toString())
          .inheritIO()
          .start()
          .onExit()
          .thenAccept(
              ended -> {
                if (ended.exitValue() != 0) {
                  Ui.later(refusal);
                }
              });
    } catch (IOException missing) {
      refusal.run();
    }
  }
}
