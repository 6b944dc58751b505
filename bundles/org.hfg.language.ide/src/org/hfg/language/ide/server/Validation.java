package org.hfg.language.ide.server;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.language.resource.ModelIssue;

/**
 * Checks the open files once typing pauses. It runs outside Xtext's queue of requests, where a
 * completion would wait for the check of every keystroke.
 */
final class Validation {
  private static final Executor AFTER_PAUSE =
      CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS);

  private final OpenFiles files;
  private final Procedure2<? super URI, ? super Iterable<Issue>> publisher;
  private final AtomicLong changes = new AtomicLong();
  private final Set<URI> published = new HashSet<>();
  private volatile boolean stopped;

  Validation(OpenFiles files, Procedure2<? super URI, ? super Iterable<Issue>> publisher) {
    this.files = files;
    this.publisher = publisher;
  }

  void schedule(Set<URI> open) {
    long change = changes.incrementAndGet();
    AFTER_PAUSE.execute(() -> publish(open, change));
  }

  void stop() {
    stopped = true;
  }

  private boolean isStale(long change) {
    return stopped || change != changes.get();
  }

  private synchronized void publish(Set<URI> open, long change) {
    if (isStale(change)) {
      return;
    }
    published.stream()
        .filter(uri -> !open.contains(uri))
        .forEach(uri -> publisher.apply(uri, List.<Issue>of()));
    published.retainAll(open);
    for (URI uri : open) {
      List<Issue> issues =
          check(uri).stream().<Issue>map(each -> new ModelIssue(each, uri)).toList();
      if (isStale(change)) {
        return;
      }
      publisher.apply(uri, issues);
      published.add(uri);
    }
  }

  private List<Diagnostic> check(URI uri) {
    try {
      return files.document(uri).diagnostics();
    } catch (RuntimeException failure) {
      return List.of(
          Diagnostic.error(
              "internal-error",
              Span.ofFile(Path.of("")),
              "The file could not be checked: " + failure));
    }
  }
}
