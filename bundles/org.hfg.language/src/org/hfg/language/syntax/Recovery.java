package org.hfg.language.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.source.Diagnostic;

/**
 * Finds every syntax error of a file, and a sequence of tokens without them.
 *
 * <p>A missing {@code ;}, <code>{</code> or <code>}</code> is put in where that lets the text go
 * on. Any other mistake drops its declaration, as in the panic mode of Aho, Sethi and Ullman's
 * "Compilers". The mended tokens always parse.
 */
public final class Recovery {
  private static final int MOST_ERRORS = 100;
  private static final List<List<String>> MISSING =
      Stream.of("{", ";", "}", ";}", "}}", ";}}")
          .map(symbols -> List.of(symbols.split("")))
          .toList();

  /**
   * A place between declarations, to which recovery can go back.
   *
   * @param kept the count of mended tokens before it
   * @param token the first token after it
   * @param outer the place before the declaration whose body this lies in, or null
   */
  private record Boundary(Prediction prediction, int kept, int token, Boundary outer) {}

  private final Tokens tokens;
  private final Tokens mended;
  private final SyntaxMessages messages;
  private final List<Diagnostic> errors = new ArrayList<>();
  private Prediction prediction = Prediction.start();
  private Prediction previous;
  private Boundary boundary = new Boundary(prediction, 0, 0, null);
  private Boundary beforeLastCloser;
  private int position;
  private int unclosed;
  private int resumedAt = -1;
  private boolean misplaced;
  private boolean strayed;

  private Recovery(Tokens tokens) {
    this.tokens = tokens;
    this.mended = tokens.emptyCopy();
    this.messages = new SyntaxMessages(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      unclosed += tokens.is(i, "{") ? 1 : tokens.is(i, "}") ? -1 : 0;
    }
  }

  static Recovery of(Tokens tokens) {
    Recovery recovery = new Recovery(tokens);
    recovery.readTo(tokens.size() - 1);
    recovery.finish();
    return recovery;
  }

  /** What the grammar allows at a token, unless its own declaration is wrong before it. */
  public static Optional<Cursor> cursor(Tokens tokens, int token) {
    Recovery recovery = new Recovery(tokens);
    recovery.readTo(token);
    return recovery.position == token
            && (recovery.resumedAt != token
                || tokens.startsLine(token)
                || tokens.is(token - 1, ";"))
        ? Optional.of(
            new Cursor(recovery.prediction, recovery.boundary.token, recovery.openerOffset()))
        : Optional.empty();
  }

  Tokens mended() {
    return mended;
  }

  List<Diagnostic> errors() {
    return errors;
  }

  private void readTo(int end) {
    while (position < end) {
      Prediction next = after(prediction);
      if (next == null) {
        recover();
      } else {
        position++;
        keep(
            next,
            tokens.kind(position - 1),
            tokens.type(position - 1),
            tokens.start(position - 1),
            tokens.end(position - 1));
      }
    }
  }

  private Prediction after(Prediction from) {
    return from.after(tokens.kind(position), tokens.type(position));
  }

  private void keep(Prediction next, TokenKind kind, int type, int start, int end) {
    mended.add(kind, type, start, end);
    previous = prediction;
    prediction = next;
    switch (TokenTypes.spelling(type)) {
      case ";" -> endDeclaration(boundary);
      case "{" -> markBoundary(boundary);
      case "}" -> {
        beforeLastCloser = boundary;
        endDeclaration(boundary.outer);
      }
      default -> {}
    }
  }

  private void endDeclaration(Boundary start) {
    prediction = prediction.isLike(start.prediction) ? start.prediction : prediction;
    markBoundary(start.outer);
  }

  private void markBoundary(Boundary outer) {
    boundary = new Boundary(prediction, mended.size(), position, outer);
    previous = null;
  }

  private void recover() {
    if (startedDeclaration()) {
      // A keyword, or a misspelt one, was taken for a name, so the mistake lies at it or before it.
      position--;
      prediction = previous;
      previous = null;
      mended.truncate(mended.size() - 1);
    }
    if (!insertMissing() && !dropSurplusCloser()) {
      if (!followsOn() && !repeatsStray()) {
        report(messages.unexpected(prediction, position, position == boundary.token));
      }
      strayed |= isMisplaced() && boundary.outer == null;
      misplaced = isMisplaced();
      dropDeclaration();
    }
  }

  /**
   * Whether a token fails only because the declaration before it was dropped, or for its reason.
   */
  private boolean followsOn() {

    return position == resumedAt && (!tokens.startsLine(position) || misplaced && isMisplaced());
  }

  /** Declarations outside any system are one mistake, whatever may stand between them. */
  private boolean repeatsStray() {
    return strayed && isMisplaced() && boundary.outer == null;
  }

  private boolean isMisplaced() {
    return position == boundary.token && Keywords.startsDeclaration(tokens.spelling(position));
  }

  private boolean startedDeclaration() {
    int word = position - 1;
    if (previous == null
        || previous.expects(tokens.spelling(word))
        || !tokens.kind(position).isName() && tokens.kind(position) != TokenKind.STRING) {
      return false;
    }
    boolean keyword = Keywords.startsDeclaration(tokens.spelling(word));
    return word == boundary.token
        ? keyword || messages.nearKeyword(previous, word).isPresent()
        : keyword && tokens.startsLine(word);
  }

  private boolean insertMissing() {
    for (List<String> missing : MISSING) {
      if (position > 0 && mends(missing)) {
        report(messages.missing(missing, position, openerOffset()));
        missing.forEach(this::insert);
        return true;
      }
    }
    return false;
  }

  private boolean mends(List<String> missing) {
    int closers = Collections.frequency(missing, "}");
    if (missing.contains("{") && unclosed >= 0
        || closers > Math.max(0, unclosed) && !leavesBody()) {
      return false;
    }
    Prediction trial = prediction;
    for (String symbol : missing) {
      trial = trial == null ? null : trial.after(TokenKind.SYMBOL, TokenTypes.type(symbol));
    }
    boolean nextLine =
        missing.equals(List.of(";"))
            && tokens.startsLine(position)
            && Keywords.startsDeclaration(tokens.spelling(position))
            && unclosed <= 0
            && !leavesBody();
    return trial != null && (nextLine || startsItem(trial));
  }

  private boolean startsItem(Prediction between) {
    boolean setting =
        tokens.kind(position).isName() && tokens.is(position + 1, "=") && after(between) != null;
    boolean misspelt =
        tokens.startsLine(position)
            && tokens.kind(position) == TokenKind.WORD
            && tokens.kind(position + 1).isName()
            && messages.nearKeyword(between, position).isPresent();
    return between.expects(tokens.spelling(position)) || setting || misspelt;
  }

  /** Whether a line is indented no further than the indented declaration whose body is open. */
  private boolean leavesBody() {
    int opener = boundary.outer == null ? 0 : mended.span(boundary.outer.kept).column();
    return opener > 1 && tokens.startsLine(position) && tokens.span(position).column() <= opener;
  }

  private void insert(String symbol) {
    unclosed += symbol.equals("{") ? 1 : symbol.equals("}") ? -1 : 0;
    int at = tokens.end(position - 1);
    keep(
        prediction.after(TokenKind.SYMBOL, TokenTypes.type(symbol)),
        TokenKind.SYMBOL,
        TokenTypes.type(symbol),
        at,
        at);
  }

  /** The offset of the declaration whose body is open, or -1. */
  private int openerOffset() {
    return boundary.outer == null ? -1 : mended.start(boundary.outer.kept);
  }

  /** Takes back a closing brace that ended a body too early. */
  private boolean dropSurplusCloser() {
    boolean early =
        unclosed < 0
            && position == boundary.token
            && position != resumedAt
            && tokens.is(position - 1, "}")
            && beforeLastCloser != null
            && beforeLastCloser.kept == mended.size() - 1
            && beforeLastCloser.prediction.expects(tokens.spelling(position))
            && !tokens.is(position, "}");
    if (early) {
      report(messages.surplusCloser(position - 1));
      unclosed++;
      resume(beforeLastCloser);
    }
    return early;
  }

  private void dropDeclaration() {
    // The lines of a domain have a fixed order, so it is dropped as a whole.
    boolean inDomain = boundary.outer != null && mended.is(boundary.outer.kept, "domain");
    int braces = inDomain ? 1 : 0;
    boolean ended = false;
    while (!ended && position < tokens.size() - 1 && (braces > 0 || !stopsSkipping())) {
      braces += tokens.is(position, "{") ? 1 : tokens.is(position, "}") ? -1 : 0;
      ended = braces <= 0 && (tokens.is(position, ";") || tokens.is(position, "}"));
      position++;
    }
    resume(inDomain ? boundary.outer : boundary);
  }

  private boolean stopsSkipping() {
    boolean nextDeclaration =
        tokens.startsLine(position) && boundary.prediction.expects(tokens.spelling(position));
    return position > boundary.token && (tokens.is(position, "}") || nextDeclaration);
  }

  private void resume(Boundary at) {
    prediction = at.prediction;
    mended.truncate(at.kept);
    markBoundary(at.outer);
    resumedAt = position;
  }

  /** Ends the last declaration, closes what is still open, and adds the end of the text. */
  private void finish() {
    boolean quiet = position == resumedAt;
    if (position > boundary.token) {
      quiet = true;
      if (prediction.expects(";")) {
        report(messages.missing(List.of(";"), position, -1));
        insert(";");
      } else {
        report(messages.unexpected(prediction, position, false));
        resume(boundary);
      }
    }
    if (!prediction.isComplete() && !quiet) {
      report(messages.missing(List.of("}"), position, openerOffset()));
    }
    while (!prediction.isComplete()) {
      if (prediction.expects("}")) {
        insert("}");
      } else {
        resume(boundary.outer);
      }
    }
    mended.add(TokenKind.END, tokens.type(position), tokens.start(position), tokens.end(position));
  }

  private void report(Diagnostic error) {
    if (errors.size() < MOST_ERRORS) {
      errors.add(error);
    }
  }
}
