package org.hfg.exchange.sysml.v2;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.syntax.Cursor;
import org.hfg.exchange.sysml.syntax.Parser;
import org.hfg.exchange.sysml.syntax.Reference;
import org.hfg.exchange.sysml.syntax.Statement;
import org.hfg.exchange.sysml.syntax.Token;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;
import org.hfg.exchange.sysml.tree.Target;

/** Reads SysML v2 text into nodes. */
public final class TextReader {
  private TextReader() {}

  /** The file's node, or a {@link ModelException} if its text is broken. */
  public static Node read(SourceText source) {
    Node file = Node.file(Span.ofFile(source.path()));
    Parser.parse(source).stream()
        .filter(statement -> !(statement.has("library") && statement.name().equals(Library.NAME)))
        .forEach(statement -> add(file, statement));
    return file;
  }

  static void add(Node owner, Statement statement) {
    if (statement.has("import")) {
      addImport(owner, statement);
    } else if (isKnownAs(statement)) {
      statement.children().stream()
          .flatMap(child -> child.stringValue().stream())
          .forEach(owner::setKnownAs);
    } else if (statement.has("objective")) {
      statement.children().forEach(child -> add(owner, child));
    } else {
      Kind kind = StatementKinds.kind(statement);
      Node node =
          owner.add(kind, StatementKinds.noun(statement), name(statement), statement.span());
      describe(node, statement);
      Cursor rest = new Cursor(statement.rest(), statement.span());
      if (kind.isLink()) {
        LinkEnds.read(node, rest);
      } else if (kind == Kind.ALIAS && rest.take("for")) {
        refer(node, Role.REFERENCED, rest.references());
      } else if (kind == Kind.ACTION) {
        addAccepted(node, rest);
      }
      requireEnd(node, rest);
      addBody(node, statement);
    }
  }

  private static boolean isKnownAs(Statement statement) {
    return (statement.has("@") || statement.has("metadata"))
        && !statement.has("def")
        && statement.tokens().get(statement.tokens().size() - 1).text().equals("KnownAs");
  }

  /** A usage without a name has that of what it redefines or performs. */
  private static String name(Statement statement) {
    if (!statement.name().isEmpty()) {
      return statement.name();
    }
    boolean borrows =
        statement.has("perform")
            || statement.has("exhibit")
            || statement.has("event")
            || statement.has("variant");
    return Stream.concat(
            statement.redefined().stream(), statement.referenced().stream().filter(any -> borrows))
        .map(Reference::last)
        .findFirst()
        .orElse(statement.shortName());
  }

  private static void describe(Node node, Statement statement) {
    node.flagIf(statement.has("def"), Flag.DEFINITION)
        .flagIf(statement.has("abstract"), Flag.ABSTRACT)
        .flagIf(statement.has("ref"), Flag.REFERENCE)
        .flagIf(statement.has("in") || statement.has("inout"), Flag.IN)
        .flagIf(statement.has("out") || statement.has("inout") || statement.has("return"), Flag.OUT)
        .flagIf(statement.has("end"), Flag.END)
        .flagIf(statement.types().stream().anyMatch(Reference::conjugated), Flag.CONJUGATED);
    node.setShortName(statement.shortName());
    node.setDocumentation(statement.documentation());
    node.setMultiplicity(statement.multiplicity());
    node.setValue(statement.value());
    refer(node, Role.TYPE, statement.types());
    refer(node, Role.GENERAL, statement.generals());
    refer(node, Role.REDEFINED, statement.redefined());
    refer(node, Role.REFERENCED, statement.referenced());
  }

  static void refer(Node node, Role role, List<Reference> references) {
    references.forEach(reference -> node.refer(role, new Target.Named(reference)));
  }

  private static void addBody(Node node, Statement statement) {
    List<Statement> body = statement.children();
    if (node.kind() == Kind.CONSTRAINT && !body.isEmpty()) {
      // The condition is the last thing in the body. It stands in for a member, whose scope it has.
      Statement condition = body.get(body.size() - 1);
      node.add(Kind.VALUE, "condition", "", condition.span()).setValue(condition.tokens());
      body = body.subList(0, body.size() - 1);
    }
    body.forEach(child -> add(node, child));
  }

  /** What an action accepts, it gives out. */
  private static void addAccepted(Node action, Cursor rest) {
    if (rest.take("accept") && rest.peek().isName() && rest.peek(1).is(":")) {
      Token name = rest.next();
      rest.next();
      refer(
          action.add(Kind.ITEM, "parameter", name.text(), name.span()).flagIf(true, Flag.OUT),
          Role.TYPE,
          rest.references());
    }
  }

  /** A lost semicolon would otherwise hide the next declaration without a word. */
  private static void requireEnd(Node node, Cursor rest) {
    boolean structural =
        node.kind().isLink()
            || Set.of(Kind.PART, Kind.PORT, Kind.ITEM, Kind.PACKAGE).contains(node.kind());
    Stream<Token> suspects =
        structural
            ? rest.until().stream()
            : Stream.concat(rest.until().stream(), node.value().stream())
                .filter(
                    token ->
                        node.kind() != Kind.OTHER
                            && token.is("part", "port", "item", "attribute", "perform", ":>>"));
    Optional<Token> stray =
        node.value().stream().anyMatch(token -> token.is("{"))
            ? Optional.empty()
            : suspects.findFirst();
    if (stray.isPresent()) {
      throw ModelException.wrongInput(
          "syntax",
          stray.get().span(),
          "A ';' or a body was expected before "
              + Words.quote(stray.get().text())
              + ", to end the "
              + node.noun()
              + ".");
    }
  }

  private static void addImport(Node owner, Statement statement) {
    Cursor rest = new Cursor(statement.rest(), statement.span());
    Optional<Reference> imported = rest.reference();
    List<Token> wildcards = rest.until("[");
    boolean deep = wildcards.stream().anyMatch(token -> token.is("**"));
    if (wildcards.stream().noneMatch(token -> token.is("*"))) {
      refer(owner, Role.IMPORT, imported.stream().toList());
    }
    if (!wildcards.isEmpty()) {
      refer(owner, deep ? Role.IMPORT_ALL : Role.IMPORT_MEMBERS, imported.stream().toList());
    }
  }
}
