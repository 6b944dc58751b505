package org.hfg.core.output;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes indented XML in which any name or comment of a model stays text. */
public final class XmlWriter {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;
  private int depth;
  private boolean hasChildren;

  @FunctionalInterface
  private interface Step {
    void take() throws XMLStreamException;
  }

  /** Begins a document. Closing its root element ends it. */
  public XmlWriter(Writer out) throws IOException {
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
    } catch (XMLStreamException failure) {
      throw new IOException(failure);
    }
    write(() -> xml.writeStartDocument("UTF-8", "1.0"));
  }

  public XmlWriter open(String element) throws IOException {
    newLine();
    depth++;
    hasChildren = false;
    return write(() -> xml.writeStartElement(element));
  }

  public XmlWriter attribute(String name, Object value) throws IOException {
    return write(() -> xml.writeAttribute(name, legal(value.toString())));
  }

  public XmlWriter text(String text) throws IOException {
    return write(() -> xml.writeCharacters(legal(text)));
  }

  public XmlWriter close() throws IOException {
    depth--;
    if (hasChildren) {
      newLine();
    }
    hasChildren = true;
    write(xml::writeEndElement);
    if (depth == 0) {
      newLine();
      write(xml::flush);
    }
    return this;
  }

  private void newLine() throws IOException {
    text("\n" + "  ".repeat(depth));
  }

  private XmlWriter write(Step step) throws IOException {
    try {
      step.take();
      return this;
    } catch (XMLStreamException failure) {
      throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
    }
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("?");
  }
}
