package org.hfg.language.ide.completion;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.language.ImportPaths;
import org.hfg.language.ide.Document;
import org.hfg.language.scoping.Space;
import org.hfg.language.syntax.Recovery;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;
import org.hfg.language.syntax.Tokens;
import org.hfg.model.Model;
import org.hfg.model.Namespace;
import org.hfg.transform.Vocabulary;

/** Proposes what the grammar and the model allow at the caret, also in a text with mistakes. */
public final class Completion extends IdeContentProposalProvider {
  private static final Pattern UNIT_START = Pattern.compile("[\\p{L}_%]*$");

  @Override
  public void createProposals(
      Collection<ContentAssistContext> contexts, IIdeContentProposalAcceptor acceptor) {
    for (ContentAssistContext context : contexts) {
      int priority = 0;
      for (ContentAssistEntry entry : at((Document) context.getResource(), context.getOffset())) {
        acceptor.accept(entry, priority--);
      }
    }
  }

  /**
   * The proposals at an offset, the likeliest first. A snippet is a pattern of {@link Templates}.
   */
  public static List<ContentAssistEntry> at(Document document, int offset) {
    SourceText source = document.source();
    Tokens tokens;
    try {
      tokens = Tokens.of(source);
    } catch (ModelException tooLarge) {
      return List.of();
    }
    int token = tokens.indexAt(offset);
    int start = tokens.start(token);
    if (start >= offset || tokens.kind(token) == TokenKind.END) {
      boolean inComment =
          isInComment(source.text().substring(token == 0 ? 0 : tokens.end(token - 1), offset));
      return inComment
          ? List.of()
          : words(document, tokens, token, new Proposals(source.span(offset, 0), offset));
    }
    return inToken(document, tokens, token, offset);
  }

  /** The caret is inside a token or at its end. */
  private static List<ContentAssistEntry> inToken(
      Document document, Tokens tokens, int token, int offset) {
    SourceText source = document.source();
    String typed = source.text().substring(tokens.start(token), offset);
    boolean open = offset < tokens.end(token) || tokens.kind(token) == TokenKind.INVALID;
    if (tokens.kind(token) == TokenKind.WORD || open && typed.startsWith("'")) {
      return words(document, tokens, token, new Proposals(tokens.span(token), offset));
    } else if (open && typed.startsWith("[")) {
      return units(document, typed, offset);
    } else if (open && typed.startsWith("\"")) {
      return files(
          source,
          typed.substring(1),
          offset,
          tokens.is(token - 1, "import") ? ImportPaths.EXTENSION : ".csv");
    }
    return tokens.kind(token) == TokenKind.SYMBOL && !open
        ? words(document, tokens, token + 1, new Proposals(source.span(offset, 0), offset))
        : List.of();
  }

  /** A label fits if it starts with what is typed or, from three letters on, holds it. */
  public static boolean fits(String label, String typed) {
    String wanted = typed.replace("'", "").toLowerCase(Locale.ROOT);
    int at = label.toLowerCase(Locale.ROOT).indexOf(wanted);
    return at == 0 || at > 0 && wanted.length() > 2;
  }

  private static boolean isInComment(String gap) {
    Scanner scanner = Scanner.detailed(gap);
    TokenKind last = TokenKind.SPACE;
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      last = kind;
    }
    return last != TokenKind.SPACE && last != TokenKind.BLOCK_COMMENT;
  }

  private static List<ContentAssistEntry> words(
      Document document, Tokens tokens, int token, Proposals proposals) {
    Recovery.cursor(tokens, token)
        .ifPresent(
            cursor ->
                new WordProposer(new Site(document, tokens, token, cursor), proposals).propose());
    return proposals.list();
  }

  private static List<ContentAssistEntry> units(Document document, String typed, int offset) {
    String word = UNIT_START.matcher(typed).results().findFirst().orElseThrow().group();
    Proposals proposals =
        new Proposals(document.source().span(offset - word.length(), word.length()), offset);
    Model root = document.model().root();
    EObject inner =
        document.map().elementsAt(root, offset).stream()
            .filter(Namespace.class::isInstance)
            .findFirst()
            .orElse(root);
    proposals.elements(document.model().names().visible(inner, Space.UNIT));
    proposals.terms(
        word.isEmpty() ? Vocabulary.units() : UnitTerms.all(), ContentAssistEntry.KIND_UNIT, "");
    return proposals.list().stream()
        .sorted(Comparator.comparing(each -> !each.getLabel().startsWith(word)))
        .toList();
  }

  private static List<ContentAssistEntry> files(
      SourceText source, String typed, int offset, String extension) {
    String name = typed.substring(typed.lastIndexOf('/') + 1);
    Proposals proposals = new Proposals(source.span(offset - name.length(), name.length()), offset);
    Optional<Path> folder =
        ImportPaths.resolve(
            source.path().toAbsolutePath(),
            typed.substring(0, typed.length() - name.length()) + ".");
    File[] files = folder.map(path -> path.toFile().listFiles()).orElse(new File[0]);
    proposals.words(
        Stream.of(files)
            .filter(
                file ->
                    !file.isHidden()
                        && !file.toPath().equals(source.path().toAbsolutePath().normalize()))
            .map(file -> file.getName() + (file.isDirectory() ? "/" : ""))
            .filter(file -> file.endsWith("/") || file.endsWith(extension))
            .sorted()
            .toList(),
        ContentAssistEntry.KIND_FILE);
    return proposals.list();
  }
}
