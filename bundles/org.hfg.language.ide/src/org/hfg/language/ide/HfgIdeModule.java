package org.hfg.language.ide;

import com.google.inject.Binder;
import org.eclipse.xtext.ide.DefaultIdeModule;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.hfg.language.ide.completion.CaretContexts;
import org.hfg.language.ide.completion.Completion;
import org.hfg.language.ide.server.HfgCodeActionService;
import org.hfg.language.ide.server.HfgContentAssistService;
import org.hfg.language.ide.server.HfgFormattingService;
import org.hfg.language.ide.server.HfgHoverService;
import org.hfg.language.ide.server.HfgNavigationService;
import org.hfg.language.ide.server.HfgOutlineService;
import org.hfg.language.ide.server.HfgRenameService;

/** Binds the language's logic as Xtext's IDE services. */
public final class HfgIdeModule extends DefaultIdeModule {
  /** The services that are free of the protocol, which the workbench's editor calls too. */
  public void configureEditorServices(Binder binder) {
    binder.bind(ContentAssistContextFactory.class).toProvider(CaretContexts.class);
    binder.bind(IdeContentProposalProvider.class).to(Completion.class);
    binder.bind(ISemanticHighlightingCalculator.class).to(Highlighter.class);
    binder.bind(IFoldingRangeProvider.class).to(Folds.class);
  }

  /** The services that answer in the protocol's types. */
  public void configureServerServices(Binder binder) {
    binder.bind(ContentAssistService.class).to(HfgContentAssistService.class);
    binder.bind(IHoverService.class).to(HfgHoverService.class);
    binder.bind(DocumentSymbolService.class).to(HfgNavigationService.class);
    binder.bind(IDocumentHighlightService.class).to(HfgNavigationService.class);
    binder.bind(HierarchicalDocumentSymbolService.class).to(HfgOutlineService.class);
    binder.bind(IRenameService2.class).to(HfgRenameService.class);
    binder.bind(ICodeActionService2.class).to(HfgCodeActionService.class);
    binder.bind(FormattingService.class).to(HfgFormattingService.class);
  }
}
