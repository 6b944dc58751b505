package org.hfg.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hfg.language.ide.Navigation;

/** Makes each name a link to its declaration, and each file name a link to its file. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
  /** A link as the editor follows it. */
  private record Hyperlink(Navigation.Link link) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(link.from().offset(), link.from().length());
    }

    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      Editors.reveal(link.to());
    }
  }

  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    return Editors.modelText(getAdapter(ITextEditor.class))
        .flatMap(text -> Navigation.definition(LiveModel.current(text), region.getOffset()))
        .map(link -> new IHyperlink[] {new Hyperlink(link)})
        .orElse(null);
  }
}
