package org.hfg.exchange.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.source.Span;

/**
 * An element of an XML file. Names keep their prefixes, as in {@code xmi:id}.
 *
 * @param attributes in the order of the file
 * @param text the text directly inside it, trimmed
 * @param span its name in its start tag
 */
public record XmlElement(
    String name,
    Map<String, String> attributes,
    List<XmlElement> children,
    String text,
    Span span) {
  /** Its name without a prefix. */
  public String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  public Optional<String> attribute(String attribute) {
    return Optional.ofNullable(attributes.get(attribute));
  }

  /** The children with the given local name. */
  public List<XmlElement> children(String localName) {
    return children.stream().filter(child -> child.localName().equals(localName)).toList();
  }

  /** Two elements that look alike are still two. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return span.offset();
  }
}
