package org.hfg.language.ide.server;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Edit;
import org.hfg.language.ide.Fold;
import org.hfg.language.ide.Formatting;
import org.hfg.language.ide.Highlight;
import org.hfg.language.ide.Hover;
import org.hfg.language.ide.Navigation;
import org.hfg.language.ide.QuickFixes;
import org.hfg.language.ide.Rename;
import org.hfg.language.ide.Symbol;
import org.hfg.language.ide.completion.Completion;

/** Answers the requests about one file, in the order in which they come. */
final class DocumentService implements TextDocumentService {
  private final OpenFiles files;
  private final Validation validation;
  private final Ranges ranges;
  private boolean snippets;

  DocumentService(OpenFiles files, Validation validation) {
    this.files = files;
    this.validation = validation;
    this.ranges = new Ranges(files);
  }

  void useSnippets(boolean supported) {
    snippets = supported;
  }

  /** A refusal becomes an error with its message, which clients show to the user. */
  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier file, Function<Document, T> service) {
    try {
      return CompletableFuture.completedFuture(service.apply(files.document(file.getUri())));
    } catch (ModelException refusal) {
      return CompletableFuture.failedFuture(
          new ResponseErrorException(
              new ResponseError(
                  ResponseErrorCode.RequestFailed, refusal.diagnostics().get(0).message(), null)));
    }
  }

  private <T> CompletableFuture<T> answer(
      TextDocumentPositionParams place, BiFunction<Document, Integer, T> service) {
    return answer(
        place.getTextDocument(),
        document -> service.apply(document, Ranges.offset(document.source(), place.getPosition())));
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    files.put(params.getTextDocument().getUri(), params.getTextDocument().getText());
    validation.schedule();
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      SourceText old = files.source(uri);
      Range range = change.getRange();
      files.put(
          uri,
          range == null
              ? change.getText()
              : old.text().substring(0, Ranges.offset(old, range.getStart()))
                  + change.getText()
                  + old.text().substring(Ranges.offset(old, range.getEnd())));
    }
    validation.schedule();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    files.close(params.getTextDocument().getUri());
    validation.schedule();
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    files.forget();
    validation.schedule();
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params,
        (document, offset) ->
            Either.forRight(Answers.completions(Completion.at(document, offset), snippets)));
  }

  @Override
  public CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams params) {
    return answer(
        params, (document, offset) -> Hover.at(document, offset).map(Answers::hover).orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params,
        (document, offset) ->
            Either.forLeft(
                Navigation.definition(document, offset)
                    .map(link -> ranges.location(link.to()))
                    .stream()
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answer(
        params,
        (document, offset) ->
            Navigation.references(document, offset, files).stream()
                .filter(each -> params.getContext().isIncludeDeclaration() || !each.isDeclaration())
                .map(each -> ranges.location(each.span()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return answer(
        params,
        (document, offset) ->
            Navigation.inFile(document, offset).stream()
                .map(
                    each ->
                        new DocumentHighlight(
                            Ranges.range(each.span()),
                            each.isDeclaration()
                                ? DocumentHighlightKind.Write
                                : DocumentHighlightKind.Read))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return answer(
        params,
        (document, offset) ->
            Either3.forFirst(Ranges.range(Rename.prepare(document, offset).span())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params,
        (document, offset) ->
            changes(Rename.edits(document, offset, params.getNewName(), files).values()));
  }

  private WorkspaceEdit changes(Collection<List<Edit>> byFile) {
    Map<String, List<TextEdit>> changes = new TreeMap<>();
    byFile.forEach(
        edits ->
            changes.put(files.uri(edits.get(0).span()), edits.stream().map(Ranges::edit).toList()));
    return new WorkspaceEdit(changes);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        document -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Diagnostic diagnostic : document.diagnostics()) {
            int line = diagnostic.span().line() - 1;
            if (line >= params.getRange().getStart().getLine()
                && line <= params.getRange().getEnd().getLine()) {
              QuickFixes.of(document, diagnostic)
                  .forEach(fix -> actions.add(Either.forRight(action(fix, diagnostic))));
            }
          }
          return actions;
        });
  }

  private CodeAction action(QuickFixes.Fix fix, Diagnostic diagnostic) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(ranges.diagnostic(diagnostic)));
    action.setEdit(changes(List.of(List.of(fix.edit()))));
    return action;
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Symbol.outline(document).stream()
                .map(Answers::symbol)
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Fold.in(document.source()).stream()
                .map(Answers::fold)
                .filter(fold -> fold.getEndLine() > fold.getStartLine())
                .toList());
  }

  /**
   * A file with syntax errors is left alone without a word, since many clients format on saving.
   */
  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            document.model().file().syntaxErrors().isEmpty()
                ? Formatting.edits(document.source()).stream().map(Ranges::edit).toList()
                : List.<TextEdit>of());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(),
        document -> TokenEncoding.encode(document.source(), Highlight.semantic(document)));
  }
}
