package org.hfg.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.hfg.language.ide.server.HfgServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An LSP4J client talks to the server over a pair of pipes. */
@Timeout(120)
class LanguageServerTest {
  private static final String MAIN =
      """
      import "stage.hfg";
      system S {
          ground gnd : Electrical;
          part first : Stage (input = gdn);
      }
      """;

  /** Keeps the diagnostics that the server sends. */
  private static final class Client implements LanguageClient {
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final List<MessageParams> messages = new CopyOnWriteArrayList<>();

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
      published.add(params);
    }

    @Override
    public void logMessage(MessageParams message) {
      messages.add(message);
    }

    @Override
    public void showMessage(MessageParams message) {
      messages.add(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      messages.add(request);
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void telemetryEvent(Object event) {}
  }

  @TempDir Path folder;

  private final Client client = new Client();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private Future<Boolean> served;
  private OutputStream toServer;
  private OutputStream toClient;
  private LanguageServer server;
  private TextDocumentService service;
  private TextDocumentIdentifier main;
  private String stage;
  private List<String> tokenTypes;

  @BeforeEach
  void start() throws Exception {
    stage =
        Files.writeString(
                folder.resolve("stage.hfg"),
                "/** A *stage*. */\nblock Stage { port input : Electrical; }\n")
            .toUri()
            .toString();
    main = new TextDocumentIdentifier(folder.resolve("main.hfg").toUri().toString());
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toClient = Channels.newOutputStream(down.sink());
    served = threads.submit(() -> HfgServer.serve(Channels.newInputStream(up.source()), toClient));
    toServer = Channels.newOutputStream(up.sink());
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            client, Channels.newInputStream(down.source()), toServer, threads, null);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams hello = new InitializeParams();
    hello.setCapabilities(new ClientCapabilities());
    hello.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "models")));
    ServerCapabilities able = server.initialize(hello).get().getCapabilities();
    assertNotNull(able.getCompletionProvider());
    tokenTypes = able.getSemanticTokensProvider().getLegend().getTokenTypes();
    server.initialized(new InitializedParams());
    service = server.getTextDocumentService();
    service.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(main.getUri(), "hfg", 1, MAIN)));
  }

  @AfterEach
  void stop() throws Exception {
    toServer.close();
    served.get();
    toClient.close();
    threads.shutdown();
    assertEquals(List.of(), client.messages);
  }

  /** Waits for the main file to get messages that pass a test. */
  private List<Diagnostic> await(Predicate<List<Diagnostic>> wanted) throws InterruptedException {
    PublishDiagnosticsParams next;
    do {
      next = client.published.take();
    } while (!next.getUri().equals(main.getUri()) || !wanted.test(next.getDiagnostics()));
    return next.getDiagnostics();
  }

  @Test
  void aMistakeIsReportedAndItsQuickFixMendsIt() throws Exception {
    Diagnostic error = await(found -> !found.isEmpty()).get(0);
    assertEquals(new Range(new Position(3, 32), new Position(3, 35)), error.getRange());
    CodeAction fix =
        service
            .codeAction(
                new CodeActionParams(main, error.getRange(), new CodeActionContext(List.of(error))))
            .get()
            .get(0)
            .getRight();
    assertEquals("Change to 'gnd'", fix.getTitle());
    TextEdit edit = fix.getEdit().getChanges().get(main.getUri()).get(0);
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(main.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))));
    await(
        found -> found.stream().noneMatch(each -> each.getSeverity() == DiagnosticSeverity.Error));
  }

  @Test
  void unsavedTextOfAnImportCounts() throws Exception {
    service.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(stage, "hfg", 1, "block Other { }")));
    assertEquals(
        "unknown-name",
        await(found -> found.toString().contains("Stage")).get(0).getCode().getLeft());
  }

  @Test
  void namesLeadAcrossFiles() throws Exception {
    Position type = new Position(3, 19);
    assertEquals(
        new Location(stage, new Range(new Position(1, 6), new Position(1, 11))),
        service.definition(new DefinitionParams(main, type)).get().getLeft().get(0));
    assertEquals(
        "```hfg\nblock Stage (input)\n```\n\nA \\*stage\\*.",
        service.hover(new HoverParams(main, type)).get().getContents().getRight().getValue());
    assertEquals(
        2,
        service
            .references(new ReferenceParams(main, type, new ReferenceContext(true)))
            .get()
            .size());
    assertEquals(
        Set.of(main.getUri(), stage),
        service.rename(new RenameParams(main, type, "Filter")).get().getChanges().keySet());
  }

  @Test
  void theLibraryCanBeReadButNotRenamed() throws Exception {
    Position domain = new Position(2, 20);
    Location declared =
        service.definition(new DefinitionParams(main, domain)).get().getLeft().get(0);
    assertEquals(
        "domain Electrical {",
        Files.readAllLines(Path.of(java.net.URI.create(declared.getUri())))
            .get(declared.getRange().getStart().getLine()));
    ExecutionException refusal =
        assertThrows(
            ExecutionException.class,
            () -> service.prepareRename(new PrepareRenameParams(main, domain)).get());
    assertTrue(refusal.getMessage().contains("standard library"), refusal.getMessage());
  }

  @Test
  void theOtherServicesAnswer() throws Exception {
    int keyword = tokenTypes.indexOf("keyword");
    assertEquals(
        "Stage",
        service
            .completion(new CompletionParams(main, new Position(3, 20)))
            .get()
            .getRight()
            .getItems()
            .get(0)
            .getLabel());
    assertEquals(
        "first",
        service
            .documentSymbol(new DocumentSymbolParams(main))
            .get()
            .get(1)
            .getRight()
            .getChildren()
            .get(1)
            .getName());
    assertEquals(
        List.of(new FoldingRange(1, 3)),
        service.foldingRange(new FoldingRangeRequestParams(main)).get());
    assertEquals(
        List.of(0, 0, 6, keyword, 0, 0, 7, 11),
        service.semanticTokensFull(new SemanticTokensParams(main)).get().getData().subList(0, 8));
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(main.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent("unit  EUR;\n"))));
    assertEquals(
        List.of(new TextEdit(new Range(new Position(0, 4), new Position(0, 6)), " ")),
        service
            .formatting(new DocumentFormattingParams(main, new FormattingOptions(4, true)))
            .get());
  }

  private TextDocumentIdentifier open(String uri, String text) {
    service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "hfg", 1, text)));
    return new TextDocumentIdentifier(uri);
  }

  @Test
  void aFileOutsideTheFoldersReadsItsImportsInAnyEncoding(@TempDir Path elsewhere)
      throws Exception {
    Path odd = Files.createDirectory(elsewhere.resolve("a b#1 100%+"));
    Files.writeString(
        odd.resolve("units.hfg"), "/** In °C. */ param warm = 1;", StandardCharsets.UTF_16);
    main =
        open(
            odd.toUri() + "f%61r%3A.hfg",
            "import \"units.hfg\";\nparam a = warm;\nparam b = wram;");
    assertEquals(2, await(found -> !found.isEmpty()).get(0).getRange().getStart().getLine());
    assertTrue(
        service
            .hover(new HoverParams(main, new Position(1, 11)))
            .get()
            .getContents()
            .getRight()
            .getValue()
            .endsWith("In °C."));
    service.didClose(new DidCloseTextDocumentParams(main));
    await(List::isEmpty);
  }

  @Test
  void aTextThatIsNoFileIsCompletedAndRenamed() throws Exception {
    TextDocumentIdentifier untitled =
        open("untitled:Untitled-1", "param gain = 1;\nparam a = gax;\nparam b = gain");
    assertEquals(
        new TextEdit(new Range(new Position(1, 10), new Position(1, 13)), "gain"),
        service
            .completion(new CompletionParams(untitled, new Position(1, 12)))
            .get()
            .getRight()
            .getItems()
            .get(0)
            .getTextEdit()
            .getLeft());
    Position pastTheLine = new Position(2, 99);
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(untitled.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(new Range(pastTheLine, pastTheLine), ";"))));
    assertEquals(
        2,
        service
            .rename(new RenameParams(untitled, new Position(0, 7), "k"))
            .get()
            .getChanges()
            .get(untitled.getUri())
            .size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void noTokenCrossesALineEnd(String end) throws Exception {
    TextDocumentIdentifier file = open("untitled:2", "/* a" + end + end + " b */ unit" + end);
    int comment = tokenTypes.indexOf("comment");
    assertEquals(
        List.of(
            0, 0, 4, comment, 0, 2, 0, 5, comment, 0, 0, 6, 4, tokenTypes.indexOf("keyword"), 0),
        service.semanticTokensFull(new SemanticTokensParams(file)).get().getData());
  }

  @Test
  void aSelectionIsFormattedAlone() throws Exception {
    TextDocumentIdentifier file = open("untitled:3", "unit  EUR;\nunit  USD;\n");
    Range second = new Range(new Position(1, 0), new Position(1, 10));
    assertEquals(
        List.of(new TextEdit(new Range(new Position(1, 4), new Position(1, 6)), " ")),
        service
            .rangeFormatting(
                new DocumentRangeFormattingParams(file, new FormattingOptions(4, true), second))
            .get());
  }

  @Test
  void theServerEndsWellAfterAShutdown() throws Exception {
    server.shutdown().get();
    server.exit();
    assertTrue(served.get());
  }

  @Test
  void theServerEndsWhenItsClientVanishes() throws Exception {
    toServer.close();
    assertFalse(served.get());
  }
}
