package org.hfg.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.commands.State;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.hfg.language.ide.Navigation;
import org.hfg.language.scoping.Occurrence;

/**
 * Marks where the element at the caret is named, while the editor's highlighting is switched on.
 */
public final class OccurrenceMarks extends Follower {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";
  private static final String TOGGLE = "org.eclipse.ui.genericeditor.togglehighlight";

  /** More marks than this tell nothing, and would slow typing. */
  private static final int MOST_MARKS = 200;

  private final ISelectionChangedListener caret = event -> mark();
  private Snapshot latest;
  private long stamp;
  private Annotation[] shown = {};

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    ((IPostSelectionProvider) viewer).addPostSelectionChangedListener(caret);
  }

  @Override
  void show(Snapshot snapshot) {
    latest = snapshot;
    stamp = stamp();
    mark();
  }

  @Override
  void clear() {
    latest = null;
  }

  private boolean isCurrent(Snapshot snapshot) {
    return snapshot != null && snapshot == latest && stamp == stamp();
  }

  private void mark() {
    Snapshot snapshot = latest;
    if (isCurrent(snapshot)) {
      int offset = viewer().getSelectedRange().x;
      State toggle =
          PlatformUI.getWorkbench()
              .getService(ICommandService.class)
              .getCommand(TOGGLE)
              .getState(RegistryToggleState.STATE_ID);
      boolean wanted = toggle == null || Boolean.TRUE.equals(toggle.getValue());
      CompletableFuture.supplyAsync(
              () -> wanted ? Navigation.inFile(snapshot.document(), offset) : List.<Occurrence>of())
          .thenAcceptAsync(
              found -> {
                if (isCurrent(snapshot) && viewer().getSelectedRange().x == offset) {
                  replace(found.size() > MOST_MARKS ? List.of() : found);
                }
              },
              Display.getCurrent());
    }
  }

  private void replace(List<Occurrence> occurrences) {
    if (viewer() instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> marks = new HashMap<>();
      occurrences.forEach(
          each ->
              marks.put(
                  new Annotation(TYPE, false, null),
                  new Position(each.span().offset(), each.span().length())));
      model.replaceAnnotations(shown, marks);
      shown = marks.keySet().toArray(Annotation[]::new);
    }
  }
}
