package org.hfg.language.syntax;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;

/** The tokens of a text that the parser sees, held in arrays. The last is the end of the text. */
public final class Tokens {
  private static final TokenKind[] KINDS = TokenKind.values();
  private static final int FIRST_CAPACITY = 256;

  private final SourceText source;
  private final Map<Integer, String> documentation;
  private byte[] kinds = new byte[FIRST_CAPACITY];
  private byte[] types = new byte[FIRST_CAPACITY];
  private int[] starts = new int[FIRST_CAPACITY];
  private int[] ends = new int[FIRST_CAPACITY];
  private int size;

  private Tokens(SourceText source, Map<Integer, String> documentation) {
    this.source = source;
    this.documentation = documentation;
  }

  /** Scans a text, or ends with a {@link ModelException} if it has too many tokens. */
  public static Tokens of(SourceText source) {
    Tokens tokens = new Tokens(source, new HashMap<>());
    Scanner scanner = Scanner.compact(source.text());
    String comment = null;
    TokenKind kind;
    do {
      kind = scanner.next();
      if (kind == TokenKind.BLOCK_COMMENT && Comments.isDocumentation(scanner.text())) {
        comment = scanner.text();
      } else if (kind != TokenKind.SPACE && !kind.isComment()) {
        if (comment != null) {
          tokens.documentation.put(scanner.start(), Comments.content(comment));
          comment = null;
        }
        tokens.add(kind, TokenTypes.type(scanner, kind), scanner.start(), scanner.end());
      }
    } while (kind != TokenKind.END);
    return tokens;
  }

  /** An empty list over the same text, to be filled with a mended sequence. */
  Tokens emptyCopy() {
    return new Tokens(source, documentation);
  }

  void add(TokenKind kind, int type, int start, int end) {
    if (size > Limits.TOKENS) {
      throw ModelException.wrongInput(
          "file-too-large",
          source.span(start, end - start),
          "This file has more words and signs than the limit of "
              + Words.count(Limits.TOKENS, "token")
              + ".");
    }
    if (size == starts.length) {
      kinds = Arrays.copyOf(kinds, 2 * size);
      types = Arrays.copyOf(types, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    kinds[size] = (byte) kind.ordinal();
    types[size] = (byte) type;
    starts[size] = start;
    ends[size++] = end;
  }

  void truncate(int newSize) {
    size = newSize;
  }

  public SourceText source() {
    return source;
  }

  public int size() {
    return size;
  }

  public TokenKind kind(int index) {
    return KINDS[kinds[index]];
  }

  int type(int index) {
    return types[index];
  }

  public int start(int index) {
    return starts[index];
  }

  public int end(int index) {
    return ends[index];
  }

  public String text(int index) {
    return source.text().substring(starts[index], ends[index]);
  }

  public Span span(int index) {
    return source.span(starts[index], ends[index] - starts[index]);
  }

  /** The keyword or symbol that a token spells, or the empty text. */
  public String spelling(int index) {
    return index < 0 || index >= size ? "" : TokenTypes.spelling(types[index]);
  }

  public boolean is(int index, String keywordOrSymbol) {
    return spelling(index).equals(keywordOrSymbol);
  }

  /** Whether no other token stands before this one on its line. */
  public boolean startsLine(int index) {
    return index == 0 || source.lineAt(starts[index]) > source.lineAt(ends[index - 1]);
  }

  /** The first token that ends at or after an offset. */
  public int indexAt(int offset) {
    int found = Arrays.binarySearch(ends, 0, size - 1, offset);
    int index = found >= 0 ? found : -found - 1;
    while (index > 0 && ends[index - 1] == offset) {
      index--;
    }
    return index;
  }

  /** The text of the documentation comment before the token at an offset, or null. */
  public String documentationAt(int offset) {
    return documentation.isEmpty() ? null : documentation.get(offset);
  }
}
