package org.hfg.report.files;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes test suites in the JUnit XML format that CI servers read. */
public final class JUnitXml {
  public static final String FILE_NAME = "junit.xml";

  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;

  private JUnitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static void write(List<TestSuite> suites, Writer out) throws IOException {
    try {
      new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out))
          .document(suites);
    } catch (XMLStreamException failure) {
      throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
    }
  }

  private void document(List<TestSuite> suites) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open(0, "testsuites");
    for (TestSuite suite : suites) {
      open(1, "testsuite");
      attribute("name", suite.name());
      attribute("tests", suite.checks().size());
      attribute("failures", suite.count(TestSuite.Result.FAILURE));
      attribute("errors", suite.count(TestSuite.Result.ERROR));
      attribute("skipped", suite.count(TestSuite.Result.SKIPPED));
      attribute("time", 0);
      for (TestSuite.Check check : suite.checks()) {
        testCase(check);
      }
      close(1);
    }
    close(0);
    xml.writeCharacters("\n");
    xml.flush();
  }

  private void testCase(TestSuite.Check check) throws XMLStreamException {
    open(2, "testcase");
    attribute("classname", check.group());
    attribute("name", check.name());
    attribute("time", 0);
    if (check.message().isEmpty()) {
      xml.writeEndElement();
      return;
    }
    if (check.result() == TestSuite.Result.PASSED) {
      open(3, "system-out");
    } else {
      open(3, check.result().name().toLowerCase(Locale.ROOT));
      attribute("message", check.message().lines().findFirst().orElseThrow());
    }
    xml.writeCharacters(legal(check.message()));
    xml.writeEndElement();
    close(2);
  }

  private void open(int depth, String element) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, legal(value.toString()));
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("?");
  }
}
