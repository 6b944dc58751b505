package org.hfg.tests.exchange;

import static org.hfg.tests.Call.hfg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hfg.core.source.Limits;
import org.hfg.exchange.ForeignFile;
import org.hfg.exchange.xml.XmlElement;
import org.hfg.tests.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other tools' files are decoded as they were saved, or refused with the cause. */
class ForeignFileTest {
  @TempDir Path folder;

  private Call importing(String name, byte[] bytes) throws IOException {
    Call call =
        hfg("import", Files.write(folder.resolve(name), bytes), "--out", folder.resolve("out.hfg"));
    assertFalse(Files.exists(folder.resolve("out.hfg")));
    return call.exits(1);
  }

  private static byte[] archive(String entry, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(content);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8",
    "UTF-16,UTF-8",
    "UTF-8,UTF-16",
    "ISO-8859-2,ISO-8859-2",
    "UTF-8,ISO-8859-2"
  })
  void readsXmlWhateverItsDeclarationSays(String saved, String declared) throws IOException {
    String text =
        "\n<?xml version='1.0' encoding='"
            + declared
            + "'?>\r\n<x:a>\r\n  <b\r\n   x:id='Łódź'/>é</x:a>";

    XmlElement root =
        ForeignFile.read(Files.write(folder.resolve("a.xml"), text.getBytes(saved)))
            .xml()
            .orElseThrow();

    XmlElement child = root.children("b").get(0);
    assertEquals(
        List.of("x:a", "é", Map.of("x:id", "Łódź")),
        List.of(root.name(), root.text(), child.attributes()));
    assertEquals(List.of(4, 4), List.of(child.span().line(), child.span().column()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<LFES><Machine name='a'><Met | truncated-file", "<LFES><Machine/> | truncated-file",
            "<LFES><a></b></LFES> | broken-xml",
        "<LFES name='a & b'></LFES> | broken-xml", "<project/> | unknown-format",
            "plain words | unknown-format",
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'secret.txt'>]><LFES>&e;</LFES> | xml-entity"
      })
  void namesWhatIsWrongWithXml(String text, String code) throws IOException {
    importing("a.xml", text.getBytes(StandardCharsets.UTF_8)).says("[" + code + "]");
  }

  @Test
  void neverOpensAnExternalDtd() throws IOException {
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST a secret CDATA 'read'>");

    Path file =
        Files.writeString(folder.resolve("a.xml"), "<!DOCTYPE a SYSTEM '" + dtd.toUri() + "'><a/>");

    assertEquals(Map.of(), ForeignFile.read(file).xml().orElseThrow().attributes());
  }

  @Test
  void refusesNestingPastTheLimit() throws IOException {
    importing("a.xml", "<a>".repeat(100_000).getBytes(StandardCharsets.UTF_8)).says("[too-deep]");
  }

  @Test
  void refusesAnArchiveThatIsEmptyCutOrHuge() throws IOException {
    byte[] huge = archive("a.mdxml", new byte[Limits.FILE_BYTES + 1]);

    importing("a.mdzip", archive("notes.txt", new byte[9])).says("holds no model");
    importing("b.mdzip", Arrays.copyOf(huge, 500)).says("truncated");
    importing("c.mdzip", huge).says("[file-too-large]");
  }
}
