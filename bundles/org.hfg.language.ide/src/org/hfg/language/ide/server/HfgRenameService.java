package org.hfg.language.ide.server;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.ide.server.ILanguageServerAccess;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.hfg.language.ide.Edit;
import org.hfg.language.ide.Rename;

/** Words a {@link Rename} as the protocol's edits. */
public class HfgRenameService implements IRenameService2 {
  @Override
  public Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameOptions options) {
    return at(
        options.getLanguageServerAccess(),
        options.getParams(),
        caret ->
            Either3.forFirst(
                OpenText.range(Rename.prepare(caret.document(), caret.offset()).span())));
  }

  @Override
  public WorkspaceEdit rename(Options options) {
    RenameParams params = options.getRenameParams();
    return at(
        options.getLanguageServerAccess(), params, caret -> edits(caret, params.getNewName()));
  }

  private static WorkspaceEdit edits(Caret caret, String newName) {
    OpenFiles files = OpenFiles.of(caret.document());
    Map<String, List<TextEdit>> changes = new TreeMap<>();
    for (List<Edit> edits :
        Rename.edits(caret.document(), caret.offset(), newName, files).values()) {
      changes.put(files.address(edits.get(0).span()), edits.stream().map(OpenText::edit).toList());
    }
    return new WorkspaceEdit(changes);
  }

  private static <T> T at(
      ILanguageServerAccess access, TextDocumentPositionParams place, Function<Caret, T> service) {
    return access.doSyncRead(
        place.getTextDocument().getUri(),
        context -> service.apply(Caret.of(context.getResource(), place)));
  }
}
