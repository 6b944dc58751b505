package org.hfg.headless;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.hfg.cli.CommandRunner;

/** The {@code hfg} command as an Equinox application, with the same arguments and exit codes. */
public final class HeadlessApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    context.applicationRunning();
    // Otherwise a native launcher answers every exit code but zero with a dialog.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    return CommandRunner.run(out, err, arguments);
  }

  @Override
  public void stop() {
    // Results replace earlier ones only when they are whole, so an abrupt end loses nothing.
  }
}
