package org.hfg.language.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.language.scoping.PathResolver;
import org.hfg.language.syntax.Characters;
import org.hfg.language.syntax.Literals;
import org.hfg.language.syntax.Mention;
import org.hfg.language.syntax.Tokens;
import org.hfg.model.Connection;
import org.hfg.model.Domain;
import org.hfg.model.ElementPath;
import org.hfg.model.ElementType;
import org.hfg.model.HfgPackage;
import org.hfg.model.NameReference;
import org.hfg.model.Namespace;
import org.hfg.model.Part;
import org.hfg.model.StateTerm;
import org.hfg.model.Transition;
import org.hfg.model.TransportationProcess;

/** Offers the edits that mend a diagnostic. */
public final class QuickFixes {
  /** One way to mend a mistake, with the words that offer it. */
  public record Fix(String title, Edit edit) {}

  private static final String UNKNOWN_NAME = "unknown-name";

  private QuickFixes() {}

  /** Whether a diagnostic is of a kind that has fixes, which can be said without its document. */
  public static boolean mayMend(Diagnostic diagnostic) {
    return diagnostic.replacement().isPresent() || diagnostic.code().equals(UNKNOWN_NAME);
  }

  /** The fixes for one of a document's diagnostics, the likeliest first. */
  public static List<Fix> of(Document document, Diagnostic diagnostic) {
    List<Fix> fixes = new ArrayList<>();
    Span span = diagnostic.span();
    diagnostic
        .replacement()
        .ifPresent(text -> fixes.add(new Fix(title(span, text), new Edit(span, text))));
    if (diagnostic.code().equals(UNKNOWN_NAME)) {
      document
          .map()
          .mentionAt(span.offset())
          .flatMap(mention -> declare(document, mention))
          .ifPresent(fixes::add);
    }
    return fixes;
  }

  private static String title(Span span, String text) {
    if (span.length() == 0) {
      return "Insert " + Words.quote(text.strip());
    }
    return text.isEmpty()
        ? "Remove " + Words.quote(span.text())
        : "Change to " + (text.startsWith("'") ? text : Words.quote(text));
  }

  /** Declares the missing element before the member that uses it. */
  private static Optional<Fix> declare(Document document, Mention mention) {
    EObject member = mention.owner();
    while (!(member.eContainer() instanceof Namespace
        || member instanceof Transition && mention.owner() instanceof StateTerm)) {
      member = member.eContainer();
    }
    SourceText source = document.source();
    int offset = insertionOffset(document, member);
    String line = source.line(source.lineAt(offset));
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    return declaration(mention)
        .map(
            text ->
                new Fix(
                    "Declare " + Words.quote(text),
                    new Edit(
                        source.span(offset, 0),
                        text + Characters.lineEnd(source.text()) + indent)));
  }

  /** Before the comments on the lines above a member, which belong to it. */
  private static int insertionOffset(Document document, EObject member) {
    Tokens tokens = document.map().tokens();
    int start = document.map().span(member).offset();
    int token = tokens.indexAt(start + 1);
    int gap = token == 0 ? start : tokens.end(token - 1);
    Matcher nextLine =
        Pattern.compile("\\A\\h*(//.*)?\\R\\s*")
            .matcher(document.source().text().substring(gap, start));
    return nextLine.find() ? gap + nextLine.end() : start;
  }

  private static Optional<String> declaration(Mention mention) {
    String name = Literals.writeName(mention.name());
    EObject owner = mention.owner();
    return Optional.ofNullable(
        switch (mention.feature().getName()) {
          case "operand" -> "operand " + name + ";";
          case "process" -> "process " + name + " : -> ;";
          case "state" -> "state " + name + ";";
          case "ends" -> "junction " + name + " : 0;";
          case "from", "to" ->
              domainAt((Connection) owner)
                  .map(
                      domain ->
                          "point " + name + " : " + Literals.writeName(domain.getName()) + ";")
                  .orElse(null);
          case "target" ->
              owner.eContainer() instanceof TransportationProcess
                      && ((ElementPath) owner).getInstances().isEmpty()
                  ? "buffer " + name + ";"
                  : null;
          case "segments" -> isParameter((NameReference) owner) ? "param " + name + " = 1;" : null;
          default -> null;
        });
  }

  private static boolean isParameter(NameReference path) {
    return path.getSegments().size() == 1
        && path.eContainingFeature() != HfgPackage.Literals.SYNCHRONIZATION__TARGET
        && path.eContainingFeature() != HfgPackage.Literals.STUDY__RECORDS;
  }

  private static Optional<Domain> domainAt(Connection connection) {
    Domain ofType =
        ((Part) connection.eContainer()).getType() instanceof ElementType type
            ? type.getDomain()
            : null;
    return Stream.concat(
            Stream.of(ofType),
            Stream.of(connection.getFrom(), connection.getTo())
                .flatMap(end -> PathResolver.domains(end).stream()))
        .filter(domain -> domain != null && !domain.eIsProxy())
        .findFirst();
  }
}
