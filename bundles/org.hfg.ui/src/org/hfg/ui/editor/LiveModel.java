package org.hfg.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.hfg.core.source.SourceText;
import org.hfg.language.ImportPaths;
import org.hfg.language.ide.Document;

/**
 * Keeps the model of an editor's text up to date while anything follows it. It is checked again in
 * the background when typing pauses, and when a file that it reads changes.
 */
public final class LiveModel implements IDocumentListener, IResourceChangeListener {
  /** The family of the jobs that check models, for those who must wait for them. */
  public static final Object JOBS = new Object();

  private static final long PAUSE_MILLISECONDS = 300;
  private static final Map<IDocument, LiveModel> ALL = new ConcurrentHashMap<>();

  /** A parsed text, with the count of changes that it takes in. */
  private record Parsed(long change, Document document) {}

  private final IDocument text;
  private final List<Consumer<Snapshot>> followers = new ArrayList<>();
  private final AtomicLong changes = new AtomicLong();
  private final Job check =
      new Job("Checking the model") {
        @Override
        protected IStatus run(IProgressMonitor monitor) {
          check();
          return Status.OK_STATUS;
        }

        @Override
        public boolean belongsTo(Object family) {
          return family == JOBS;
        }
      };
  private volatile Parsed parsed;
  private volatile Set<Path> dependencies = Set.of();
  private Snapshot delivered;

  private LiveModel(IDocument text) {
    this.text = text;
    text.addDocumentListener(this);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    check.setSystem(true);
    check.schedule();
  }

  /**
   * Gives a follower each snapshot that is true of the text, on the display's thread, until the
   * returned action is run. Both calls belong on that thread.
   */
  public static Runnable follow(IDocument text, Consumer<Snapshot> follower) {
    LiveModel model = ALL.computeIfAbsent(text, LiveModel::new);
    model.followers.add(follower);
    if (model.delivered != null) {
      follower.accept(model.delivered);
    }
    return () -> model.leave(follower);
  }

  /** The model of a text as it is now, parsed only if it has changed. Any thread may ask. */
  public static Document current(IDocument text) {
    LiveModel model = ALL.get(text);
    return model == null ? parse(text) : model.parsed().document;
  }

  private static Document parse(IDocument text) {
    return new Document(
        new SourceText(ModelFiles.pathOf(text).orElse(Path.of("untitled.hfg")), text.get()),
        ModelFiles.INSTANCE);
  }

  private Parsed parsed() {
    long change = changes.get();
    Parsed known = parsed;
    if (known == null || known.change != change) {
      known = new Parsed(change, parse(text));
      parsed = known;
    }
    return known;
  }

  private void check() {
    Parsed state = parsed();
    dependencies = state.document.dependencies();
    Snapshot snapshot = Snapshot.of(state.document);
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (state.change == changes.get()) {
              delivered = snapshot;
              List.copyOf(followers).forEach(follower -> follower.accept(snapshot));
            }
          });
    }
  }

  private void leave(Consumer<Snapshot> follower) {
    if (followers.remove(follower) && followers.isEmpty()) {
      ALL.remove(text);
      check.cancel();
      text.removeDocumentListener(this);
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
      // Unsaved text that others have read may just have been thrown away.
      touchReaders();
    }
  }

  private void touch() {
    changes.incrementAndGet();
    check.cancel();
    check.schedule(PAUSE_MILLISECONDS);
  }

  private void touchReaders() {
    Parsed known = parsed;
    if (known != null) {
      Path own = ImportPaths.identity(known.document.source().path());
      ALL.values().stream()
          .filter(other -> other != this && other.dependencies.contains(own))
          .forEach(LiveModel::touch);
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    delivered = null;
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    touch();
    touchReaders();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (!dependencies.isEmpty()
        && !Collections.disjoint(dependencies, ChangedFiles.in(event.getDelta()))) {
      touch();
    }
  }
}
