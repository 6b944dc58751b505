package org.hfg.design.text;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.design.text.Differences.Change;
import org.hfg.language.ParsedModel;
import org.hfg.language.syntax.Comments;
import org.hfg.language.syntax.Tokens;
import org.hfg.model.Model;
import org.hfg.model.Operand;

/** Changes to the text of one parsed file. Whatever they do not touch stays as it is. */
public final class Patch {
  private final ParsedModel model;
  private final Tokens tokens;
  private final Layout layout;
  private final Splices splices;
  private final Erasure erasure;

  /** A patch of the model's own file, not of those that it imports. */
  public Patch(ParsedModel model) {
    this.model = model;
    this.tokens = model.file().map().tokens();
    this.layout = new Layout(tokens);
    this.splices = new Splices(tokens.source());
    this.erasure = new Erasure(tokens, splices);
  }

  public ParsedModel model() {
    return model;
  }

  /** The text with all the changes made. */
  public String result() {
    return splices.result();
  }

  /** The statement that declares an element, or of which it is a piece. */
  public Statement statement(EObject element) {
    return Statement.around(tokens, model.span(element));
  }

  /**
   * Adds a statement to the body of a file or an element, and gives the element a body if it has
   * none. The text breaks its lines with line feeds and indents with tabs, whatever the file does.
   */
  public void add(EObject owner, String text) {
    Insertion insertion = new Insertion(tokens, splices, text);
    if (owner instanceof Model) {
      insertion.intoFile();
      return;
    }
    Statement statement = statement(owner);
    Span own = model.span(owner);
    int next = tokens.indexAt(own.offset() + own.length()) + 1;
    if (owner instanceof Operand && tokens.is(next, ",")) {
      // Only the last operand of a line may have a net, so those after it get a line of their own.
      breakLine(statement, tokens.span(next), insertion.asBody(statement));
    } else {
      insertion.into(statement);
    }
  }

  /** Ends a statement at one of its commas, and repeats its keyword on a new line for the rest. */
  public void breakLine(Statement statement, Span comma, String ending) {
    boolean spaced = layout.isBlank(comma.offset() + 1, comma.offset() + 2);
    replace(
        comma,
        ending
            + layout.lineEnd()
            + layout.indent(statement.first())
            + statement.keyword()
            + (spaced ? "" : " "));
  }

  public void addAfter(Statement anchor, String text) {
    new Insertion(tokens, splices, text).after(anchor, false);
  }

  public void append(Span span, String text) {
    splices.insert(span.offset() + span.length(), text);
  }

  public void replace(Span span, String text) {
    splices.replace(span.offset(), span.offset() + span.length(), text);
  }

  /**
   * Replaces only the tokens that differ, so that line breaks and comments among the others stay.
   */
  public void rewrite(Span span, String text) {
    int first = tokens.indexAt(span.offset() + 1);
    int last = tokens.indexAt(span.offset() + span.length());
    if (span.length() == 0
        || IntStream.rangeClosed(first + 1, last).noneMatch(this::hasLayoutBefore)) {
      replace(span, text);
      return;
    }
    Tokens fresh = Tokens.of(new SourceText(span.source().path(), text));
    List<String> old = IntStream.rangeClosed(first, last).mapToObj(tokens::text).toList();
    for (Change change :
        Differences.between(
            old, IntStream.range(0, fresh.size() - 1).mapToObj(fresh::text).toList())) {
      for (int token = first + change.start(); token < first + change.end(); token++) {
        splices.delete(
            token == first || hasLayoutBefore(token) ? tokens.start(token) : tokens.end(token - 1),
            tokens.end(token));
      }
      if (change.newEnd() > change.newStart()) {
        insert(first, change, fresh);
      }
    }
  }

  private void insert(int first, Change change, Tokens fresh) {
    int token = first + change.start();
    String text = fresh.source().text();
    int end = fresh.end(change.newEnd() - 1);
    if (token == first || change.end() > change.start() && hasLayoutBefore(token)) {
      splices.insert(
          tokens.start(token),
          text.substring(fresh.start(change.newStart()), end)
              + (change.end() > change.start() ? "" : " "));
    } else {
      splices.insert(tokens.end(token - 1), text.substring(fresh.end(change.newStart() - 1), end));
    }
  }

  private boolean hasLayoutBefore(int token) {
    return tokens.startsLine(token) || !layout.commentsBefore(token).isEmpty();
  }

  /** Deletes a stretch of a statement's head, with the spaces before it. */
  public void erase(Span span) {
    erasure.withSpace(span.offset(), span.offset() + span.length());
  }

  public void remove(Statement statement) {
    erasure.statement(statement);
  }

  /** Puts a semicolon in place of a body, unless a comment would go with it, and says if it did. */
  public boolean closeBody(Statement owner) {
    boolean plain = !erasure.hasComments(owner);
    if (plain) {
      splices.replace(tokens.end(owner.headEnd() - 1), owner.end(), ";");
    }
    return plain;
  }

  /** Takes some items, not all, out of a list whose items are set apart by single signs. */
  public void removeItems(List<Span> items, Predicate<Span> doomed) {
    int lastKept =
        IntStream.range(0, items.size()).filter(i -> !doomed.test(items.get(i))).max().orElse(-1);
    for (int i = 0; i < items.size(); i++) {
      if (doomed.test(items.get(i))) {
        erasure.item(items.get(i), i < lastKept);
      }
    }
  }

  /** Writes, replaces or, for an empty text, removes the comment that documents a statement. */
  public void document(Statement statement, String text) {
    if (text.isBlank()) {
      erasure.documentation(statement.first());
      return;
    }
    String lineBreak = layout.lineEnd() + layout.indent(statement.first());
    String comment = Comments.documenting(text).replace("\n", lineBreak);
    layout
        .documentation(statement.first())
        .ifPresentOrElse(
            old -> replace(old, comment),
            () ->
                splices.insert(
                    statement.start(),
                    comment + (tokens.startsLine(statement.first()) ? lineBreak : " ")));
  }

  /** Whether a statement is a single line with no comment of its own. */
  public boolean isPlainLine(Statement statement) {
    OptionalInt next = layout.nextLine(statement.last());
    return statement.isOneLine()
        && !statement.hasBody()
        && layout.documentation(statement.first()).isEmpty()
        && next.isPresent()
        && layout.isBlank(statement.end(), next.getAsInt());
  }
}
