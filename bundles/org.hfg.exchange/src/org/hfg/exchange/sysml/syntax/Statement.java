package org.hfg.exchange.sysml.syntax;

import java.util.List;
import java.util.Optional;
import org.hfg.core.source.Span;

/**
 * One element of SysML v2 text, with its body. What is not written is empty.
 *
 * @param keywords those before the name, such as {@code private part def}; {@code @} for metadata
 * @param types after {@code :}
 * @param generals after {@code :>}, {@code specializes} or {@code subsets}
 * @param redefined after {@code :>>} or {@code redefines}
 * @param referenced after {@code ::>} or {@code references}, or straight after {@code perform}
 * @param multiplicity between the square brackets
 * @param value after {@code =}, {@code :=} or {@code default}
 * @param rest what follows all that, such as {@code from a to b}
 * @param tokens all that comes before the body
 * @param documentation the {@code doc} comments of its body, which are not among the children
 * @param span its name, or else its first word
 */
public record Statement(
    List<String> keywords,
    String name,
    String shortName,
    List<Reference> types,
    List<Reference> generals,
    List<Reference> redefined,
    List<Reference> referenced,
    List<Token> multiplicity,
    List<Token> value,
    List<Token> rest,
    List<Token> tokens,
    String documentation,
    List<Statement> children,
    Span span) {

  public boolean has(String keyword) {
    return keywords.contains(keyword);
  }

  /** The last segment of its first type. */
  public Optional<String> typeName() {
    return types.stream().findFirst().map(Reference::last);
  }

  /** Its value, if that is one string. */
  public Optional<String> stringValue() {
    return value.size() == 1 && value.get(0).kind() == Token.Kind.STRING
        ? Optional.of(value.get(0).text())
        : Optional.empty();
  }

  /** Two statements that look alike are still two. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return span.offset();
  }
}
