package org.hfg.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.hfg.core.source.SourceText;

/** Keeps the folds of an editor in step with its text. A fold that stays keeps its state. */
public final class Folding extends Follower {
  @Override
  void show(Snapshot snapshot) {
    if (viewer() instanceof ProjectionViewer projection
        && projection.getProjectionAnnotationModel() != null) {
      update(projection.getProjectionAnnotationModel(), snapshot);
      // The margin does not notice by itself that an edit has moved its folds.
      Point size = projection.getControl().getSize();
      ((Composite) projection.getControl()).redraw(0, 0, size.x, size.y, true);
    }
  }

  private static void update(ProjectionAnnotationModel model, Snapshot snapshot) {
    SourceText source = snapshot.document().source();
    int lines = source.lineAt(source.text().length());
    Set<IRegion> wanted = new HashSet<>();
    for (FoldingRange fold : snapshot.folds()) {
      // This editor folds the line with the closing bracket too.
      int last =
          source.lineAt(fold.getOffset() + fold.getLength()) + (fold.getKind() == null ? 1 : 0);
      int end = last < lines ? source.startOf(last + 1) : source.text().length();
      wanted.add(new Region(fold.getOffset(), end - fold.getOffset()));
    }
    List<Annotation> stale = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position position = model.getPosition(annotation);
              if (position == null
                  || !wanted.remove(new Region(position.offset, position.length))) {
                stale.add(annotation);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(
        region ->
            added.put(
                new ProjectionAnnotation(), new Position(region.getOffset(), region.getLength())));
    if (!stale.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(stale.toArray(Annotation[]::new), added, null);
    }
  }

  /** The viewer drops the folds of a text with the text. */
  @Override
  void clear() {}
}
