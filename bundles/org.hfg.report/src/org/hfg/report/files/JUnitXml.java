package org.hfg.report.files;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.hfg.core.output.XmlWriter;

/** Writes test suites in the JUnit XML format that CI servers read. */
public final class JUnitXml {
  public static final String FILE_NAME = "junit.xml";

  private JUnitXml() {}

  public static void write(List<TestSuite> suites, Writer out) throws IOException {
    XmlWriter xml = new XmlWriter(out).open("testsuites");
    for (TestSuite suite : suites) {
      xml.open("testsuite")
          .attribute("name", suite.name())
          .attribute("tests", suite.checks().size());
      xml.attribute("failures", suite.count(TestSuite.Result.FAILURE));
      xml.attribute("errors", suite.count(TestSuite.Result.ERROR));
      xml.attribute("skipped", suite.count(TestSuite.Result.SKIPPED)).attribute("time", 0);
      for (TestSuite.Check check : suite.checks()) {
        testCase(check, xml);
      }
      xml.close();
    }
    xml.close();
  }

  private static void testCase(TestSuite.Check check, XmlWriter xml) throws IOException {
    xml.open("testcase")
        .attribute("classname", check.group())
        .attribute("name", check.name())
        .attribute("time", 0);
    if (check.result() != TestSuite.Result.PASSED) {
      xml.open(check.result().name().toLowerCase(Locale.ROOT));
      xml.attribute("message", check.message().lines().findFirst().orElse(""))
          .text(check.message())
          .close();
    } else if (!check.message().isEmpty()) {
      xml.open("system-out").text(check.message()).close();
    }
    xml.close();
  }
}
