package org.hfg.ui.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.hfg.language.ide.Hover;

/** Shows the declaration, the value and the documentation of the word under the pointer. */
public final class ModelHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  static final IInformationControlCreator POP_UP =
      parent -> new DefaultInformationControl(parent, false);

  /** Text as it must be written for the editor's pop-ups, which read a little HTML. */
  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 0);
  }

  @Override
  public String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return Hover.at(LiveModel.current(viewer.getDocument()), region.getOffset())
        .map(
            hover ->
                "<b>"
                    + escaped(hover.declaration())
                    + "</b>"
                    + (hover.value().isEmpty() ? "" : "<br>Value: " + escaped(hover.value()))
                    + (hover.documentation().isEmpty()
                        ? ""
                        : "<br><br>" + escaped(hover.documentation()).replace("\n\n", "<br><br>")))
        .orElse(null);
  }

  @Override
  @Deprecated
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return POP_UP;
  }
}
