package org.hfg.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.QuickFixes;

/** Offers the quick fixes of a problem marker, in the editor and in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  /** A fix, which is made in the file's editor so that it can be seen and undone. */
  private record Resolution(QuickFixes.Fix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.title();
    }

    @Override
    public void run(IMarker marker) {
      Span span = fix.edit().span();
      Editors.reveal(span)
          .filter(
              editor ->
                  Editors.modelText(editor)
                      .map(IDocument::get)
                      .equals(Optional.of(span.source().text())))
          .ifPresent(
              editor -> {
                Editors.apply(editor, List.of(fix.edit()));
                editor.selectAndReveal(
                    span.offset() + fix.edit().text().stripTrailing().length(), 0);
              });
    }
  }

  /** Eclipse asks this for every marker that it draws, so it must not parse. */
  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(ProblemMarkers.FIXABLE, false);
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    try {
      Document document =
          new Document(
              ModelFiles.INSTANCE.read(marker.getResource().getLocation().toPath()),
              ModelFiles.INSTANCE);
      return document.diagnostics().stream()
          .filter(
              diagnostic ->
                  diagnostic.message().equals(marker.getAttribute(IMarker.MESSAGE, ""))
                      && ProblemMarkers.visible(diagnostic.span()).offset()
                          == marker.getAttribute(IMarker.CHAR_START, -1))
          .flatMap(diagnostic -> QuickFixes.of(document, diagnostic).stream())
          .map(Resolution::new)
          .toArray(IMarkerResolution[]::new);
    } catch (ModelException unreadable) {
      return new IMarkerResolution[0];
    }
  }
}
