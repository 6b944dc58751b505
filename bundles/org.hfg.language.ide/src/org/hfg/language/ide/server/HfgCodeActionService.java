package org.hfg.language.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.hfg.core.source.Diagnostic;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.QuickFixes;

/** Offers the {@link QuickFixes} of the lines that a request covers. */
public class HfgCodeActionService implements ICodeActionService2 {
  @Override
  public List<Either<Command, CodeAction>> getCodeActions(Options options) {
    return options
        .getLanguageServerAccess()
        .doSyncRead(
            options.getURI(),
            context -> actions((Document) context.getResource(), options.getCodeActionParams()));
  }

  private static List<Either<Command, CodeAction>> actions(
      Document document, CodeActionParams params) {
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Diagnostic diagnostic : document.diagnostics()) {
      int line = diagnostic.span().line() - 1;
      if (line >= params.getRange().getStart().getLine()
          && line <= params.getRange().getEnd().getLine()) {
        QuickFixes.of(document, diagnostic)
            .forEach(fix -> actions.add(Either.forRight(action(fix, diagnostic, params))));
      }
    }
    return actions;
  }

  private static CodeAction action(QuickFixes.Fix fix, Diagnostic mended, CodeActionParams params) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(
        params.getContext().getDiagnostics().stream()
            .filter(shown -> shown.getRange().equals(OpenText.range(mended.span())))
            .toList());
    action.setEdit(
        new WorkspaceEdit(
            Map.of(params.getTextDocument().getUri(), List.of(OpenText.edit(fix.edit())))));
    return action;
  }
}
