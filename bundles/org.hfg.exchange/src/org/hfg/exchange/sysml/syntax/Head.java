package org.hfg.exchange.sysml.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hfg.core.source.Span;

/** Sorts the tokens before an element's body into the fields of a {@link Statement}. */
final class Head {
  /** Keywords that end the run of keywords before a name. */
  private static final Set<String> AFTER_NAME =
      Keywords.words(
          """
      about accept after allocate assign at bind by connect crosses default defined false first for from if
      locale new nonunique null of ordered parallel redefines references send specializes subsets to true
      until via when while
      """);

  /** Keywords after which a name declares nothing, but refers to an element. */
  private static final Set<String> REFERRING =
      Keywords.words(
          """
      assert assume do else entry event exhibit exit frame include perform render require satisfy
      then variant verify
      """);

  private final List<Token> tokens;
  private final Cursor cursor;
  private final List<String> keywords = new ArrayList<>();
  private final List<Reference> types = new ArrayList<>();
  private final List<Reference> generals = new ArrayList<>();
  private final List<Reference> redefined = new ArrayList<>();
  private final List<Reference> referenced = new ArrayList<>();
  private List<Token> multiplicity = List.of();
  private List<Token> value = List.of();
  private String name = "";
  private String shortName = "";
  private Span span;

  Head(List<Token> tokens, Span start) {
    this.tokens = tokens;
    this.cursor = new Cursor(tokens, start);
    this.span = start;
  }

  Statement with(String documentation, List<Statement> children) {
    readKeywords();
    if (!keywords.contains("import") && !keywords.contains("expose")) {
      readName();
      boolean more = true;
      while (more) {
        more = readRelation();
      }
      if (cursor.take("default") | cursor.take("=", ":=")) {
        value = cursor.until("from", "connect", "allocate");
      }
    }
    return new Statement(
        List.copyOf(keywords),
        name,
        shortName,
        List.copyOf(types),
        List.copyOf(generals),
        List.copyOf(redefined),
        List.copyOf(referenced),
        multiplicity,
        value,
        cursor.until(),
        tokens,
        documentation,
        List.copyOf(children),
        span);
  }

  private void readKeywords() {
    while (true) {
      Token next = cursor.peek();
      if (next.is("@") || next.kind() == Token.Kind.KEYWORD && !AFTER_NAME.contains(next.text())) {
        keywords.add(cursor.next().text());
      } else if (cursor.take("#")) {
        cursor.reference();
      } else if (lastKeyword().equals("end")
          && (next.is("[") || next.isName() && isCrossFeature())) {
        cursor.until("[");
        cursor.bracketed();
        cursor.take("nonunique", "ordered");
      } else {
        if (keywords.isEmpty() && next.is("connect", "allocate", "bind")) {
          keywords.add(next.text());
        }
        return;
      }
    }
  }

  /** In {@code end cart [1] item x}, the first name is not that of the end. */
  private boolean isCrossFeature() {
    return cursor.peek(1).is("[")
        && tokens.stream().anyMatch(token -> token.is("item", "part", "port", "ref"));
  }

  private String lastKeyword() {
    return keywords.isEmpty() ? "" : keywords.get(keywords.size() - 1);
  }

  private void readName() {
    if (cursor.peek(2).is(">") && cursor.take("<")) {
      shortName = cursor.next().text();
      cursor.next();
    }
    if (REFERRING.contains(lastKeyword())) {
      cursor.reference().ifPresent(referenced::add);
    } else if (cursor.peek().isName() && !cursor.peek(1).is(".", "::", "to")) {
      span = cursor.peek().span();
      name = cursor.next().text();
    }
  }

  private boolean readRelation() {
    if (cursor.take(":") || cursor.take("defined") && cursor.take("by")) {
      types.addAll(cursor.references());
    } else if (cursor.take(":>", "specializes", "subsets")) {
      generals.addAll(cursor.references());
    } else if (cursor.take(":>>", "redefines")) {
      redefined.addAll(cursor.references());
    } else if (cursor.take("::>", "references")) {
      referenced.addAll(cursor.references());
    } else if (cursor.take("=>", "crosses")) {
      cursor.references();
    } else if (cursor.peek().is("[")) {
      multiplicity = cursor.bracketed();
    } else {
      return cursor.take("ordered", "nonunique", "parallel");
    }
    return true;
  }
}
