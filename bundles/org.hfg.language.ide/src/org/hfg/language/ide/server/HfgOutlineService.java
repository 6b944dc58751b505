package org.hfg.language.ide.server;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.hfg.language.ide.Document;
import org.hfg.language.ide.Symbol;
import org.hfg.language.syntax.Literals;

/** Words the outline as the protocol's symbols. */
public class HfgOutlineService extends HierarchicalDocumentSymbolService {
  @Override
  public List<DocumentSymbol> getSymbols(XtextResource resource, CancelIndicator cancel) {
    return Symbol.outline((Document) resource).stream().map(HfgOutlineService::symbol).toList();
  }

  private static DocumentSymbol symbol(Symbol symbol) {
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
        OpenText.range(symbol.span()),
        OpenText.range(symbol.nameSpan()),
        symbol.detail(),
        symbol.children().stream().map(HfgOutlineService::symbol).toList());
  }
}
