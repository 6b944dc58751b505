package org.hfg.language.ide.server;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.hfg.language.ide.completion.Templates;

/** Words proposals so that they replace a whole name, quoted or not. */
public class HfgContentAssistService extends ContentAssistService {
  @Override
  protected CompletionItem toCompletionItem(
      ContentAssistEntry entry, int offset, Position caret, Document text) {
    CompletionItem item = super.toCompletionItem(entry, offset, caret, text);
    if (item.getAdditionalTextEdits() != null) {
      Position wordEnd = item.getAdditionalTextEdits().remove(0).getRange().getEnd();
      item.getTextEdit().getLeft().getRange().setEnd(wordEnd);
    }
    if (entry.getKind().equals(ContentAssistEntry.KIND_VALUE)) {
      item.setKind(CompletionItemKind.Constant);
    }
    if (entry.getPrefix().startsWith("'")) {
      item.setFilterText("'" + entry.getLabel());
    }
    return item;
  }

  /** Writes each template as a snippet, or as plain text for a client that has none. */
  static void finish(CompletionList list, boolean snippets) {
    // Prefixed units and names that only hold the typed letters join the list as typing goes on.
    list.setIsIncomplete(true);
    for (CompletionItem item : list.getItems()) {
      if (item.getKind() == CompletionItemKind.Snippet) {
        TextEdit edit = item.getTextEdit().getLeft();
        edit.setNewText(
            snippets ? snippet(edit.getNewText()) : Templates.filled(edit.getNewText()));
        item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      }
    }
  }

  /** Blanks of one name get one number, so that they are filled together. */
  private static String snippet(String pattern) {
    Map<String, Integer> numbers = new HashMap<>();
    return Templates.BLANK
        .matcher(pattern)
        .replaceAll(
            blank ->
                Matcher.quoteReplacement(
                    blank.group(1).equals(Templates.CARET)
                        ? "$0"
                        : "${"
                            + numbers.computeIfAbsent(blank.group(1), name -> numbers.size() + 1)
                            + ":"
                            + blank.group(1)
                            + "}"));
  }
}
