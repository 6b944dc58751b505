package org.hfg.design.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.design.Refusal;
import org.hfg.design.text.Statement;
import org.hfg.language.syntax.Fragments;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.Scanner;
import org.hfg.language.syntax.TokenKind;
import org.hfg.language.syntax.Tokens;

/** Checks what a user types into a label or a dialog, before it becomes part of the text. */
final class Typed {
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("(-?[\\d.]++(?:[eE][-+]?\\d++)?)\\h*+([\\p{L}%][^\\[\\]\\h]*)");

  /** A name, and what follows it from the first {@code :}, {@code =} or {@code [} on. */
  record Named(String name, String rest) {}

  private Typed() {}

  /** A name needs no quotes here unless it holds one of the three signs. It may be empty. */
  static Named named(String typed) {
    String text = typed.strip();
    Scanner scanner = Scanner.compact(text);
    if (scanner.next() == TokenKind.QUOTED_NAME) {
      return new Named(Literals.name(scanner.text()), text.substring(scanner.end()).strip());
    }
    String name = text.split("[:=\\[]", -1)[0];
    return new Named(
        name.isBlank() || name.startsWith("'") ? name.strip() : Literals.name(name.strip()),
        text.substring(name.length()));
  }

  /** One expression. A number may be followed by its unit without brackets, as in {@code 10 mH}. */
  static String value(String typed) {
    Matcher bare = NUMBER_AND_UNIT.matcher(typed.strip());
    String text = phrase(bare.matches() ? bare.group(1) + " [" + bare.group(2) + "]" : typed);
    try {
      Fragments.expression(text);
      return text;
    } catch (ModelException noValue) {
      throw new Refusal(noValue.diagnostics().get(0).message());
    }
  }

  /** A piece of a statement's head, which can neither end the statement nor hide what follows. */
  static String phrase(String typed) {
    String text = typed.strip().replaceFirst("\\h*;$", "");
    if (signs(text).stream().anyMatch(";{}"::contains)) {
      throw new Refusal("Only one declaration can be typed here, with no ';' or braces in it.");
    }
    return text;
  }

  /** One whole statement, whose semicolon may be left out. */
  static String statement(String typed) {
    String text = typed.strip().matches("(?s).*[;}]") ? typed.strip() : typed.strip() + ";";
    signs(text);
    if (Statement.ofFile(Tokens.of(new SourceText(Path.of("typed"), text))).size() != 1) {
      throw new Refusal("Only one declaration can be typed here.");
    }
    return text;
  }

  private static List<String> signs(String text) {
    List<String> signs = new ArrayList<>();
    Scanner scanner = Scanner.compact(text);
    for (TokenKind kind = scanner.next(); kind != TokenKind.END; kind = scanner.next()) {
      if (kind.isComment() || scanner.text().startsWith("/*")) {
        throw new Refusal(
            "A comment cannot be typed here; use Documentation in the Properties view, or the text.");
      } else if (kind == TokenKind.SYMBOL) {
        signs.add(scanner.symbol());
      }
    }
    return signs;
  }
}
