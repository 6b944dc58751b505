package org.hfg.language.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server: the editor's services over the Language Server Protocol. */
public final class HfgServer implements LanguageServer {
  private final OpenFiles files = new OpenFiles();
  private final Validation validation = new Validation(files);
  private final DocumentService documents = new DocumentService(files, validation);
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile boolean shutDown;
  private LanguageClient client;
  private boolean clientWatches;

  private HfgServer() {}

  /**
   * Serves one client until it says {@code exit} or closes its stream.
   *
   * @return whether the client asked for a shutdown first, as the protocol wants
   */
  public static boolean serve(InputStream in, OutputStream out) {
    HfgServer server = new HfgServer();
    ExecutorService threads = Executors.newCachedThreadPool(HfgServer::daemon);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, null);
    server.client = launcher.getRemoteProxy();
    server.validation.connect(server.client);
    Future<Void> listening = launcher.startListening();
    threads.submit(
        () -> {
          try {
            return listening.get();
          } finally {
            server.exit();
          }
        });
    server.ended.join();
    server.validation.stop();
    threads.shutdown();
    return server.shutDown;
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "hfg language server");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Optional<ClientCapabilities> able = Optional.ofNullable(params.getCapabilities());
    documents.useSnippets(
        able.map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false));
    clientWatches =
        able.map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false);
    roots(params).forEach(files::addFolder);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("hfg")));
  }

  /** Older clients name only one root. */
  @SuppressWarnings("deprecation")
  private static List<String> roots(InitializeParams params) {
    return params.getWorkspaceFolders() == null
        ? Stream.ofNullable(params.getRootUri()).toList()
        : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri).toList();
  }

  private static ServerCapabilities capabilities() {
    ServerCapabilities able = new ServerCapabilities();
    able.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    able.setCompletionProvider(new CompletionOptions(false, List.of(".", "[")));
    able.setHoverProvider(true);
    able.setDefinitionProvider(true);
    able.setReferencesProvider(true);
    able.setDocumentHighlightProvider(true);
    able.setDocumentSymbolProvider(true);
    able.setCodeActionProvider(true);
    able.setRenameProvider(new RenameOptions(true));
    able.setFoldingRangeProvider(true);
    able.setDocumentFormattingProvider(true);
    able.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(TokenEncoding.legend(), true));
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    able.setWorkspace(new WorkspaceServerCapabilities(folders));
    return able;
  }

  @Override
  public void initialized(InitializedParams params) {
    if (clientWatches) {
      FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft("**/*.{hfg,csv}"));
      client.registerCapability(
          new RegistrationParams(
              List.of(
                  new Registration(
                      "files",
                      "workspace/didChangeWatchedFiles",
                      new DidChangeWatchedFilesRegistrationOptions(List.of(watcher))))));
    }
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
    ended.complete(null);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new FolderService(files, validation);
  }
}
