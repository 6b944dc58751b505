package org.hfg.language.ide.server;

import com.google.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.hfg.language.resource.ModelIssue;

/** Xtext's language server, with what models need beyond its defaults. */
@Singleton
public class HfgLanguageServer extends LanguageServerImpl {
  private final CompletableFuture<Boolean> exited = new CompletableFuture<>();
  private volatile boolean shutDown;

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return super.initialize(params)
        .thenApply(result -> new InitializeResult(result.getCapabilities(), new ServerInfo("hfg")));
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    ServerCapabilities able = super.createServerCapabilities(params);
    able.getCompletionProvider().setTriggerCharacters(List.of(".", "["));
    able.setFoldingRangeProvider(true);
    able.setSignatureHelpProvider(null);
    able.setWorkspaceSymbolProvider(false);
    return able;
  }

  private Optional<ClientCapabilities> clientCapabilities() {
    return Optional.ofNullable(getLanguageServerAccess().getInitializeParams().getCapabilities());
  }

  @Override
  protected boolean clientSupportsWorkspaceFolders() {
    return getLanguageServerAccess().getInitializeParams().getWorkspaceFolders() != null;
  }

  @Override
  protected boolean isHierarchicalDocumentSymbolSupport() {
    return true;
  }

  @Override
  public void initialized(InitializedParams params) {
    super.initialized(params);
    if (clientCapabilities()
        .map(ClientCapabilities::getWorkspace)
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false)) {
      FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft("**/*.{hfg,csv}"));
      Registration watching =
          new Registration(
              "files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(watcher)));
      getLanguageClient().registerCapability(new RegistrationParams(List.of(watching)));
    }
  }

  /** With a client that watches no files, saving is the sign to read them again. */
  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    runBuildable(() -> getWorkspaceManager().didChangeFiles(List.of(), List.of()));
  }

  @Override
  protected Either<List<CompletionItem>, CompletionList> completion(
      CancelIndicator cancel, CompletionParams params) {
    boolean snippets =
        clientCapabilities()
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false);
    Either<List<CompletionItem>, CompletionList> answer = super.completion(cancel, params);
    HfgContentAssistService.finish(answer.getRight(), snippets);
    return answer;
  }

  @Override
  protected Diagnostic toDiagnostic(Issue issue) {
    OpenFiles files = (OpenFiles) getWorkspaceManager();
    Diagnostic diagnostic = super.toDiagnostic(issue);
    diagnostic.setSource("hfg");
    diagnostic.setRelatedInformation(
        ((ModelIssue) issue)
            .notes().stream()
                .map(
                    note ->
                        new DiagnosticRelatedInformation(
                            files.location(note.span()), note.message()))
                .toList());
    return diagnostic;
  }

  /** The server keeps no trace, so there is no level to set. */
  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ((OpenFiles) getWorkspaceManager()).close();
    exited.complete(shutDown);
  }

  /** Waits for the end, and says whether a shutdown came before it. */
  boolean awaitExit() {
    return exited.join();
  }
}
