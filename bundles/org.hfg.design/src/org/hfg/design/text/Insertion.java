package org.hfg.design.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.language.syntax.Tokens;

/**
 * Writes a new statement where a careful author would: after its like, and indented as they are.
 */
final class Insertion {
  /** The usual order of a body. Keywords of one entry stand together. */
  private static final List<List<String>> ORDER =
      Stream.of(
              "import",
              "unit",
              "port",
              "param",
              "domain",
              "element",
              "operand",
              "process",
              "net",
              "block",
              "system",
              Statement.SETTING,
              "law",
              "state",
              "transition",
              "does carries",
              "stores",
              "ground point",
              "junction",
              "part",
              "bond",
              "machine buffer",
              "transporter",
              "controller",
              "controls",
              "peers",
              "constraint",
              "simulation optimization",
              "record",
              "vary",
              "require")
          .map(words -> List.of(words.split(" ")))
          .toList();

  private static final Set<String> NAMESPACES = Set.of("system", "block");
  private static final Set<String> SET_APART =
      Set.of("system", "block", "domain", "net", "simulation", "optimization");

  private final Tokens tokens;
  private final Layout layout;
  private final Splices splices;
  private final String text;
  private final String keyword;

  /** The text breaks its lines with line feeds, and has a tab for each level of indentation. */
  Insertion(Tokens tokens, Splices splices, String text) {
    this.tokens = tokens;
    this.layout = new Layout(tokens);
    this.splices = splices;
    this.text = text;
    this.keyword =
        Statement.ofFile(Tokens.of(new SourceText(tokens.source().path(), text))).get(0).keyword();
  }

  void intoFile() {
    List<Statement> siblings = Statement.ofFile(tokens);
    Optional<Statement> anchor = anchor(siblings);
    if (anchor.isPresent()) {
      after(anchor.get(), isSetApartFrom(anchor.get()));
    } else if (siblings.isEmpty()) {
      int end = tokens.source().text().length();
      lines(end, "", !layout.isBlank(0, end), false);
    } else {
      lines(layout.lineStart(layout.startWithComments(0)), "", false, true);
    }
  }

  void into(Statement owner) {
    boolean spaced = NAMESPACES.contains(owner.keyword());
    String inner = layout.indent(owner.first()) + layout.step();
    List<Statement> siblings = owner.body();
    Optional<Statement> anchor = anchor(siblings);
    if (!owner.hasBody()) {
      splices.replace(tokens.start(owner.last()), owner.end(), asBody(owner));
    } else if (owner.isOneLine() && !isShort()) {
      unfold(owner, anchor.map(Statement::last).orElse(owner.headEnd()), inner);
    } else if (anchor.isPresent()) {
      after(anchor.get(), spaced && isSetApartFrom(anchor.get()));
    } else {
      String indent =
          siblings.isEmpty() || !tokens.startsLine(owner.headEnd() + 1)
              ? inner
              : layout.indent(owner.headEnd() + 1);
      following(owner.headEnd(), indent, false, spaced && !siblings.isEmpty());
    }
  }

  void after(Statement anchor, boolean blankLine) {
    following(anchor.last(), layout.indent(anchor.first()), blankLine, false);
  }

  /** The statement in braces, to stand where the semicolon of its owner does. */
  String asBody(Statement owner) {
    String indent = layout.indent(owner.first());
    String inner = indent + layout.step();
    return isShort()
        ? " { " + text + " }"
        : " {" + layout.lineEnd() + inner + indented(inner) + layout.lineEnd() + indent + "}";
  }

  private boolean isShort() {
    return keyword.equals(Statement.SETTING) || keyword.equals("law");
  }

  /** Gives each statement of a one-line body a line of its own, and so the new one too. */
  private void unfold(Statement owner, int anchor, String inner) {
    splices.insert(tokens.end(anchor), layout.lineEnd() + inner + indented(inner));
    owner.body().forEach(each -> breakBefore(each.first(), inner));
    breakBefore(owner.last(), layout.indent(owner.first()));
  }

  private void breakBefore(int token, String indent) {
    int end = layout.documentation(token).map(Span::offset).orElse(tokens.start(token));
    int start = end;
    while (layout.isBlank(start - 1, start)) {
      start--;
    }
    splices.replace(start, end, layout.lineEnd() + indent);
  }

  private void following(int token, String indent, boolean blankBefore, boolean blankAfter) {
    OptionalInt nextLine = layout.nextLine(token);
    if (nextLine.isPresent()) {
      lines(nextLine.getAsInt(), indent, blankBefore, blankAfter);
    } else {
      boolean tight = tokens.end(token) == tokens.start(token + 1);
      splices.insert(tokens.end(token), " " + indented(indent) + (tight ? " " : ""));
    }
  }

  private void lines(int offset, String indent, boolean blankBefore, boolean blankAfter) {
    String end = layout.lineEnd();
    String before = (layout.lineStart(offset) == offset ? "" : end) + (blankBefore ? end : "");
    splices.insert(offset, before + indent + indented(indent) + end + (blankAfter ? end : ""));
  }

  private String indented(String indent) {
    return text.replace("\t", layout.step()).replace("\n", layout.lineEnd() + indent);
  }

  /** The last statement of the same kind, or else of the nearest kind that comes before it. */
  private Optional<Statement> anchor(List<Statement> siblings) {
    int rank = rank(keyword);
    return siblings.stream()
        .filter(each -> rank(each.keyword()) <= rank)
        .max(
            Comparator.<Statement>comparingInt(each -> rank(each.keyword()))
                .thenComparingInt(Statement::first));
  }

  private boolean isSetApartFrom(Statement anchor) {
    return SET_APART.contains(keyword) || rank(anchor.keyword()) != rank(keyword);
  }

  private static int rank(String keyword) {
    return IntStream.range(0, ORDER.size())
        .filter(i -> ORDER.get(i).contains(keyword))
        .findFirst()
        .orElse(ORDER.size());
  }
}
