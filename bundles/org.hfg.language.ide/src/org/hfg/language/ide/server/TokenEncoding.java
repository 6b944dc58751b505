package org.hfg.language.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.hfg.core.source.SourceText;
import org.hfg.language.ide.Highlight;
import org.hfg.language.ide.Style;

/** Packs highlights into the protocol's semantic tokens. */
final class TokenEncoding {
  private static final List<String> TYPES =
      Stream.of(Style.values()).map(TokenEncoding::type).distinct().toList();

  private TokenEncoding() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of());
  }

  private static String type(Style style) {
    return switch (style) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case COMMENT, DOCUMENTATION -> SemanticTokenTypes.Comment;
      case STRING -> SemanticTokenTypes.String;
      case NUMBER -> SemanticTokenTypes.Number;
      case UNIT -> SemanticTokenTypes.TypeParameter;
      case TYPE -> SemanticTokenTypes.Type;
      case OPERAND -> SemanticTokenTypes.EnumMember;
      case PROCESS -> SemanticTokenTypes.Method;
      case PARAMETER -> SemanticTokenTypes.Parameter;
      case SETTING -> SemanticTokenTypes.Property;
      case BUILT_IN -> SemanticTokenTypes.Function;
    };
  }

  /** Five numbers for each token, relative to the one before. A token may not cross a line end. */
  static SemanticTokens encode(SourceText source, List<Highlight> highlights) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Highlight highlight : highlights) {
      Position at = Ranges.position(source, highlight.offset());
      for (String line :
          source.span(highlight.offset(), highlight.length()).text().lines().toList()) {
        if (!line.isEmpty()) {
          int down = at.getLine() - last.getLine();
          data.addAll(
              List.of(
                  down,
                  at.getCharacter() - (down == 0 ? last.getCharacter() : 0),
                  line.length(),
                  TYPES.indexOf(type(highlight.style())),
                  0));
          last = at;
        }
        at = new Position(at.getLine() + 1, 0);
      }
    }
    return new SemanticTokens(data);
  }
}
