package org.hfg.language.ide.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.hfg.language.ide.Fold;
import org.hfg.language.ide.Hover;
import org.hfg.language.ide.Symbol;
import org.hfg.language.ide.completion.Proposal;
import org.hfg.language.ide.completion.Templates;
import org.hfg.language.syntax.Literals;

/** Words the results of the services as the protocol's types. */
final class Answers {
  private Answers() {}

  static CompletionList completions(List<Proposal> proposals, boolean snippets) {
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : proposals) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setKind(kind(proposal.kind()));
      item.setDetail(proposal.detail());
      item.setDocumentation(proposal.documentation());
      item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
      TextEdit edit = Ranges.edit(proposal.edit());
      if (proposal.kind() == Proposal.Kind.TEMPLATE) {
        edit.setNewText(
            snippets ? snippet(edit.getNewText()) : Templates.filled(edit.getNewText()));
        item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      } else if (proposal.edit().span().text().startsWith("'")) {
        item.setFilterText("'" + proposal.label());
      }
      item.setTextEdit(Either.forLeft(edit));
      items.add(item);
    }
    // Prefixed units and names that only hold the typed letters join the list as typing goes on.
    return new CompletionList(true, items);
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

  private static CompletionItemKind kind(Proposal.Kind kind) {
    return switch (kind) {
      case SETTING -> CompletionItemKind.Property;
      case NAME -> CompletionItemKind.Variable;
      case TYPE -> CompletionItemKind.Class;
      case CONSTANT -> CompletionItemKind.Constant;
      case FUNCTION -> CompletionItemKind.Function;
      case UNIT -> CompletionItemKind.Unit;
      case FILE -> CompletionItemKind.File;
      case KEYWORD -> CompletionItemKind.Keyword;
      case TEMPLATE -> CompletionItemKind.Snippet;
    };
  }

  /** Names and comments are escaped, so that they stay text. */
  static org.eclipse.lsp4j.Hover hover(Hover hover) {
    String text =
        "```hfg\n"
            + hover.declaration()
            + "\n```"
            + (hover.value().isEmpty() ? "" : "\n\nValue: " + escaped(hover.value()))
            + (hover.documentation().isEmpty() ? "" : "\n\n" + escaped(hover.documentation()));
    return new org.eclipse.lsp4j.Hover(
        new MarkupContent(MarkupKind.MARKDOWN, text), Ranges.range(hover.span()));
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>#&~|]", "\\\\$0");
  }

  static DocumentSymbol symbol(Symbol symbol) {
    SymbolKind kind =
        switch (symbol.kind()) {
          case "system" -> SymbolKind.Module;
          case "block", "part type", "domain" -> SymbolKind.Class;
          case "port" -> SymbolKind.Interface;
          case "parameter", "unit" -> SymbolKind.Constant;
          case "operand", "net" -> SymbolKind.Enum;
          case "state" -> SymbolKind.EnumMember;
          case "process", "capability", "transition" -> SymbolKind.Method;
          case "simulation", "optimization" -> SymbolKind.Event;
          case "constraint", "requirement", "bond" -> SymbolKind.Operator;
          case "point", "ground", "junction", "store", "variable" -> SymbolKind.Variable;
          case "import" -> SymbolKind.File;
          default -> SymbolKind.Object;
        };
    return new DocumentSymbol(
        symbol.name().isBlank() ? Literals.writeName(symbol.name()) : symbol.name(),
        kind,
        Ranges.range(symbol.span()),
        Ranges.range(symbol.nameSpan()),
        symbol.detail(),
        symbol.children().stream().map(Answers::symbol).toList());
  }

  /** The line with the closing bracket stays in view. */
  static FoldingRange fold(Fold fold) {
    FoldingRange range =
        new FoldingRange(fold.firstLine() - 1, fold.lastLine() - (fold.comment() ? 1 : 2));
    range.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
    return range;
  }
}
