package org.hfg.language.ide;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;
import org.hfg.language.ide.completion.Templates;
import org.hfg.language.ide.completion.UnitTerms;
import org.hfg.language.syntax.Mention;
import org.hfg.language.syntax.Tokens;
import org.hfg.model.Assignment;
import org.hfg.model.Block;
import org.hfg.model.Call;
import org.hfg.model.Element;
import org.hfg.model.NameReference;
import org.hfg.model.NumberSeries;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.Requirement;
import org.hfg.transform.Term;
import org.hfg.transform.Vocabulary;

/**
 * What there is to say about the word under the pointer.
 *
 * @param declaration one line of the language that declares it, or its name
 * @param documentation plain text, or empty
 * @param value what it evaluates to, or empty
 */
public record Hover(Span span, String declaration, String documentation, String value) {
  private static final Pattern UNIT_WORD = Pattern.compile("[\\p{L}%°]+");

  /** The hover at an offset, if there is a word there that is known. */
  public static Optional<Hover> at(Document document, int offset) {
    return document
        .occurrenceAt(offset)
        .map(
            name ->
                new Hover(
                    name.span(),
                    Signatures.of(name.target()),
                    documentation(name.target()),
                    value(document, name.target())))
        .or(() -> document.map().mentionAt(offset).flatMap(mention -> builtIn(mention, offset)))
        .or(() -> keyword(document.map().tokens(), offset));
  }

  /** The documentation of an element; a part with none has that of its type. */
  public static String documentation(EObject target) {
    String own = ((Element) target).getDocumentation();
    return own == null && target instanceof Part part
        ? documentation(part.getType())
        : Objects.requireNonNullElse(own, "");
  }

  private static String value(Document document, EObject target) {
    Span name = document.declaration(target);
    if (target instanceof Parameter) {
      return document.translation().parameters().stream()
          .filter(parameter -> parameter.span().equals(name))
          .flatMap(parameter -> parameter.value().stream())
          .map(Object::toString)
          .findFirst()
          .orElse("");
    } else if (target instanceof Part) {
      Span whole = document.model().span(target);
      // A part in a block has one value for each instance.
      List<String> values =
          document.translation().system().stream()
              .flatMap(system -> system.parts().stream())
              .filter(
                  part ->
                      (part.span().equals(name) || part.span().equals(whole))
                          && !part.valueText().isEmpty())
              .map(
                  part ->
                      part.valueText()
                          + (target.eContainer() instanceof Block ? " in " + part.name() : ""))
              .toList();
      return Words.list(values, "and");
    }
    return "";
  }

  private static Optional<Hover> builtIn(Mention mention, int offset) {
    EObject owner = mention.owner();
    if (mention.feature().getName().equals("unit")) {
      return unit(mention.span(), offset);
    } else if (owner instanceof Assignment) {
      return term(mention.span(), Vocabulary.settings(owner.eContainer()));
    } else if (owner instanceof Call call) {
      boolean measures =
          EcoreUtil2.getContainerOfType(call, Requirement.class) != null
              && (call.getArguments().size() == 1 || call.getFunction().equals("at"));
      return term(mention.span(), measures ? Vocabulary.measures() : List.of())
          .or(() -> term(mention.span(), Vocabulary.functions()));
    } else if (owner instanceof NumberSeries series) {
      return term(
              mention.span().source().span(mention.span().offset(), "series".length()),
              Vocabulary.functions())
          .map(
              hover ->
                  new Hover(
                      hover.span,
                      hover.declaration,
                      hover.documentation,
                      Words.count(series.getValues().length, "value")));
    }
    return owner instanceof NameReference
        ? term(mention.span(), Vocabulary.constants())
        : Optional.empty();
  }

  private static Optional<Hover> unit(Span unit, int offset) {
    return UNIT_WORD
        .matcher(unit.text())
        .results()
        .map(word -> unit.source().span(unit.offset() + word.start(), word.end() - word.start()))
        .filter(word -> word.offset() <= offset && offset <= word.offset() + word.length())
        .findFirst()
        .flatMap(word -> term(word, UnitTerms.all()));
  }

  private static Optional<Hover> keyword(Tokens tokens, int offset) {
    int token = tokens.indexAt(offset + 1);
    return Templates.meaning(tokens.spelling(token))
        .filter(meaning -> tokens.start(token) <= offset)
        .map(meaning -> new Hover(tokens.span(token), tokens.text(token), meaning, ""));
  }

  private static Optional<Hover> term(Span word, List<Term> terms) {
    return terms.stream()
        .filter(term -> term.name().equals(word.text()))
        .findFirst()
        .map(term -> new Hover(word, term.name(), term.documentation(), ""));
  }
}
