package org.hfg.language.ide.server;

import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.xtext.findReferences.IReferenceFinder;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.hfg.language.ide.Navigation;

/** Finds declarations and uses, also of the names in expressions, which are no cross-references. */
public class HfgNavigationService extends DocumentSymbolService
    implements IDocumentHighlightService {
  @Override
  public List<Location> getDefinitions(
      Document text,
      XtextResource resource,
      DefinitionParams params,
      IReferenceFinder.IResourceAccess access,
      CancelIndicator cancel) {
    Caret caret = Caret.of(resource, params);
    return Navigation.definition(caret.document(), caret.offset()).stream()
        .map(link -> OpenFiles.of(resource).location(link.to()))
        .toList();
  }

  @Override
  public List<Location> getReferences(
      Document text,
      XtextResource resource,
      ReferenceParams params,
      IReferenceFinder.IResourceAccess access,
      IResourceDescriptions index,
      CancelIndicator cancel) {
    Caret caret = Caret.of(resource, params);
    OpenFiles files = OpenFiles.of(resource);
    return Navigation.references(caret.document(), caret.offset(), files).stream()
        .filter(each -> params.getContext().isIncludeDeclaration() || !each.isDeclaration())
        .map(each -> files.location(each.span()))
        .toList();
  }

  @Override
  public List<DocumentHighlight> getDocumentHighlights(
      Document text,
      XtextResource resource,
      DocumentHighlightParams params,
      CancelIndicator cancel) {
    Caret caret = Caret.of(resource, params);
    return Navigation.inFile(caret.document(), caret.offset()).stream()
        .map(
            each ->
                new DocumentHighlight(
                    OpenText.range(each.span()),
                    each.isDeclaration()
                        ? DocumentHighlightKind.Write
                        : DocumentHighlightKind.Read))
        .toList();
  }
}
