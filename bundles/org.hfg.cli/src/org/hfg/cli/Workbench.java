package org.hfg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;

/** An installed Eclipse product, which runs as a process of its own from its launcher jar. */
record Workbench(Path launcher) {
  /** The environment variable that names the product's folder. */
  static final String VARIABLE = "HFG_WORKBENCH";

  /** The exit code by which Eclipse asks to be started again. */
  private static final int RESTART = 23;

  private static final long POLL_MILLISECONDS = 200;

  static Optional<Workbench> find() throws IOException {
    String folder = System.getenv().getOrDefault(VARIABLE, "");
    if (folder.isEmpty() || !Files.isDirectory(Path.of(folder, "plugins"))) {
      return Optional.empty();
    }
    try (Stream<Path> bundles = Files.list(Path.of(folder, "plugins"))) {
      return bundles
          .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
          .findAny()
          .map(Workbench::new);
    }
  }

  /** Opens the window, and returns when it is closed or the command is stopped. */
  void run(Workspace workspace, Optional<Path> file, Terminal terminal) throws IOException {
    int code = await(start(workspace, file), terminal);
    while (code == RESTART) {
      code = await(start(workspace, Optional.empty()), terminal);
    }
    if (code != 0 && !terminal.isCancelled()) {
      throw ModelException.wrongInput(
          "workbench-failed",
          Span.ofFile(workspace.log()),
          "The workbench ended with code "
              + code
              + ". It needs GTK 3 and a display that it may use; this log may say more.");
    }
  }

  private Process start(Workspace workspace, Optional<Path> file) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:MaxRAMPercentage=50");
    command.add("-Dfile.encoding=UTF-8");
    Stream.of(System.getenv().getOrDefault("HFG_OPTS", "").split("\\s+"))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    if (file.isPresent()) {
      command.add("-Dhfg.open=" + file.get().toRealPath());
    }
    command.addAll(List.of("-jar", launcher.toString(), "-data", workspace.folder().toString()));
    return new ProcessBuilder(command).inheritIO().start();
  }

  private static int await(Process process, Terminal terminal) {
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        if (terminal.isCancelled()) {
          process.destroy();
        }
      }
      return process.exitValue();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      process.destroy();
      return 0;
    }
  }
}
