package org.hfg.exchange.xml;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hfg.core.source.Limits;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;

/**
 * Reads XML into a tree. It reads no DTD and resolves no entity, so no other file is ever opened.
 */
public final class XmlReader {
  private final SourceText source;
  private final int skipped;
  private final Deque<Open> open = new ArrayDeque<>();

  /** An element whose end tag is still to come. */
  private record Open(
      String name,
      Map<String, String> attributes,
      List<XmlElement> children,
      StringBuilder text,
      Span span) {
    XmlElement close() {
      return new XmlElement(
          name,
          Collections.unmodifiableMap(attributes),
          List.copyOf(children),
          text.toString().strip(),
          span);
    }
  }

  private XmlReader(SourceText source) {
    this.source = source;
    // XML allows nothing before its declaration, but people leave blank lines there.
    this.skipped = source.text().length() - source.text().stripLeading().length();
  }

  /** The root element, or a {@link ModelException} that says where and why the XML is broken. */
  public static XmlElement read(SourceText source) {
    XmlReader reader = new XmlReader(source);
    try {
      return reader.root();
    } catch (XMLStreamException broken) {
      throw reader.explain(broken);
    }
  }

  private XmlElement root() throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    refuseDeclarations();
    XMLStreamReader xml =
        factory.createXMLStreamReader(new StringReader(source.text().substring(skipped)));
    XmlElement last = null;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        start(xml);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        last = open.pop().close();
        if (!open.isEmpty()) {
          open.peek().children.add(last);
        }
      } else if (xml.isCharacters() && !xml.isWhiteSpace() && !open.isEmpty()) {
        open.peek().text.append(xml.getText());
      }
    }
    return last;
  }

  /** Entities or default values that a DTD declares would be lost, and the model be misread. */
  private void refuseDeclarations() {
    Matcher subset = Pattern.compile("<!DOCTYPE[^>\\[]{0,1000}\\[").matcher(source.text());
    Matcher root = Pattern.compile("<[\\p{L}_]").matcher(source.text());
    if (subset.find() && !(root.find() && root.start() < subset.start())) {
      throw ModelException.wrongInput(
          "xml-entity",
          source.span(subset.start(), "<!DOCTYPE".length()),
          "This file declares entities in a DTD, which hfg never resolves; save it with their text written out.");
    }
  }

  private void start(XMLStreamReader xml) {
    String name = qualified(xml.getPrefix(), xml.getLocalName());
    int tag = source.text().lastIndexOf("<" + name, offsetOf(xml.getLocation()) - 1);
    Span span = source.span(tag + 1, name.length());
    if (open.size() >= Limits.NESTING) {
      throw ModelException.wrongInput(
          "too-deep",
          span,
          "Elements are nested here more deeply than the limit of " + Limits.NESTING + ".");
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(
          qualified(xml.getAttributePrefix(i), xml.getAttributeLocalName(i)),
          xml.getAttributeValue(i));
    }
    open.push(new Open(name, attributes, new ArrayList<>(), new StringBuilder(), span));
  }

  private static String qualified(String prefix, String name) {
    return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
  }

  private int offsetOf(Location location) {
    if (location == null || location.getLineNumber() < 1) {
      return source.text().length();
    }
    int line = source.lineAt(skipped) + location.getLineNumber() - 1;
    return Math.max(skipped, source.startOf(line)) + location.getColumnNumber() - 1;
  }

  private ModelException explain(XMLStreamException broken) {
    int offset = offsetOf(broken.getLocation());
    if (source.text().indexOf('>', offset) < 0
        && !source.text().stripTrailing().endsWith("</" + rootName() + ">")) {
      String inside =
          open.isEmpty()
              ? "its XML is complete"
              : "the element "
                  + Words.quote(open.peek().name)
                  + " from line "
                  + open.peek().span.line()
                  + " is closed";
      return ModelException.wrongInput(
          "truncated-file",
          source.span(source.text().stripTrailing().length(), 0),
          "The file ends before " + inside + "; it seems to be truncated.");
    }
    String cause =
        String.valueOf(broken.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
    return ModelException.wrongInput(
        "broken-xml", source.span(offset, 0), "The XML is not well formed here: " + cause);
  }

  private String rootName() {
    return open.isEmpty() ? "" : open.getLast().name;
  }
}
