package org.hfg.language.ide.completion;

import com.google.inject.Inject;
import com.google.inject.Provider;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ITextRegion;

/**
 * Makes contexts that hold only the resource and the caret. {@link Completion} asks the loader's
 * parser what may follow, so Xtext's second parser for content assist is not generated.
 */
public final class CaretContexts implements Provider<ContentAssistContextFactory> {
  @Inject private Provider<ContentAssistContext.Builder> builders;

  @Override
  public ContentAssistContextFactory get() {
    return new ContentAssistContextFactory() {
      @Override
      public ContentAssistContext[] create(
          String text, ITextRegion selected, int offset, XtextResource model) {
        return new ContentAssistContext[] {
          builders.get().setResource(model).setOffset(offset).toContext()
        };
      }
    };
  }
}
