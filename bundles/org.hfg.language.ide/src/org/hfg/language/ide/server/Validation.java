package org.hfg.language.ide.server;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Checks the open files in the background once typing pauses, and sends their messages. */
final class Validation {
  private static final long PAUSE_MILLISECONDS = 200;

  private final OpenFiles files;
  private final Ranges ranges;
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(HfgServer::daemon);
  private final AtomicLong changes = new AtomicLong();
  private final Set<String> published = new HashSet<>();
  private LanguageClient client;

  Validation(OpenFiles files) {
    this.files = files;
    this.ranges = new Ranges(files);
  }

  void connect(LanguageClient connected) {
    client = connected;
  }

  void schedule() {
    long change = changes.incrementAndGet();
    worker.schedule(() -> publish(change), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
  }

  void stop() {
    worker.shutdownNow();
  }

  private void publish(long change) {
    Set<String> open = files.uris();
    published.stream()
        .filter(uri -> !open.contains(uri))
        .forEach(uri -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    published.retainAll(open);
    for (String uri : open) {
      try {
        List<Diagnostic> found =
            change == changes.get()
                ? files.document(uri).diagnostics().stream().map(ranges::diagnostic).toList()
                : List.of();
        if (change == changes.get()) {
          client.publishDiagnostics(new PublishDiagnosticsParams(uri, found));
          published.add(uri);
        }
      } catch (RuntimeException failure) {
        client.logMessage(
            new MessageParams(
                MessageType.Error, "The file " + uri + " could not be checked: " + failure));
      }
    }
  }
}
