package org.hfg.language.ide.server;

import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.hfg.language.ide.Hover;

/** Words a {@link Hover} as Markdown. */
public class HfgHoverService implements IHoverService {
  @Override
  public org.eclipse.lsp4j.Hover hover(
      Document text, XtextResource resource, HoverParams params, CancelIndicator cancel) {
    Caret caret = Caret.of(resource, params);
    return Hover.at(caret.document(), caret.offset()).map(HfgHoverService::markdown).orElse(null);
  }

  /** Names and comments are escaped, so that they stay text. */
  private static org.eclipse.lsp4j.Hover markdown(Hover hover) {
    String text =
        "```hfg\n"
            + hover.declaration()
            + "\n```"
            + (hover.value().isEmpty() ? "" : "\n\nValue: " + escaped(hover.value()))
            + (hover.documentation().isEmpty() ? "" : "\n\n" + escaped(hover.documentation()));
    return new org.eclipse.lsp4j.Hover(
        new MarkupContent(MarkupKind.MARKDOWN, text), OpenText.range(hover.span()));
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>#&~|]", "\\\\$0");
  }
}
