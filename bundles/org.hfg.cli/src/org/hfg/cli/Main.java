package org.hfg.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Starts the {@code hfg} command as a process. */
public final class Main {
  /** How long Ctrl-C waits for the work to stop and to clear its drafts away. */
  private static final long PATIENCE_SECONDS = 5;

  private Main() {}

  public static void main(String[] arguments) {
    Terminal terminal =
        new Terminal(
            writer(FileDescriptor.out), writer(FileDescriptor.err), standardErrorIsTerminal());
    CountDownLatch ended = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(terminal, ended)));
    MemoryWatch.start(terminal);
    int code = CommandRunner.run(terminal, arguments);
    ended.countDown();
    if (!terminal.isCancelled()) {
      System.exit(code);
    }
  }

  private static void stop(Terminal terminal, CountDownLatch ended) {
    terminal.cancel();
    try {
      ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Output is UTF-8 whatever the locale, so that names and JSON are never garbled. */
  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }

  private static boolean standardErrorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }
}
