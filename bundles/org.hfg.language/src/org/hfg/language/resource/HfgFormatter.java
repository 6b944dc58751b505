package org.hfg.language.resource;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.language.format.ModelFormatter;

/** The {@link ModelFormatter} as Xtext's formatter. It leaves a text with syntax errors alone. */
public class HfgFormatter implements IFormatter2 {
  @Override
  public List<ITextReplacement> format(FormatterRequest request) {
    ITextRegionAccess regions = request.getTextRegionAccess();
    try {
      return List.of(
          regions
              .regionForDocument()
              .replaceWith(ModelFormatter.format(new SourceText(Path.of(""), text(regions)))));
    } catch (ModelException syntaxErrors) {
      return List.of();
    }
  }

  /** The serializer leaves the space between new tokens undefined. */
  private static String text(ITextRegionAccess regions) {
    StringBuilder text = new StringBuilder();
    IHiddenRegion gap = regions.regionForRootEObject().getPreviousHiddenRegion();
    for (; gap != null; gap = gap.getNextHiddenRegion()) {
      text.append(gap.isUndefined() ? " " : gap.getText());
      text.append(gap.getNextSemanticRegion() == null ? "" : gap.getNextSemanticRegion().getText());
    }
    return text.toString();
  }
}
