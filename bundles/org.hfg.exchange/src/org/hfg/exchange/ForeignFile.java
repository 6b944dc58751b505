package org.hfg.exchange;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfg.core.source.InputFiles;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.core.source.TextFile;
import org.hfg.exchange.xml.XmlElement;
import org.hfg.exchange.xml.XmlReader;

/**
 * Another tool's file, unpacked and decoded. Its content, and not its name, says whether it is XML.
 *
 * @param xml its root element, if it is XML
 */
public record ForeignFile(SourceText source, Optional<XmlElement> xml) {
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  /** Reads a file, or ends with a {@link ModelException} that says why it cannot be read. */
  public static ForeignFile read(Path path) {
    byte[] stored = InputFiles.read(path);
    byte[] bytes = Archive.is(stored) ? Archive.model(stored, path) : stored;
    SourceText source = new SourceText(path, decode(bytes, path));
    if (source.text().isBlank()) {
      throw ModelException.wrongInput("no-model", Span.ofFile(path), "This file is empty.");
    }
    boolean isXml = source.text().stripLeading().startsWith("<");
    Optional<XmlElement> xml = isXml ? Optional.of(XmlReader.read(source)) : Optional.empty();
    return new ForeignFile(
        source, Archive.is(stored) ? xml.map(root -> withShared(root, stored, path)) : xml);
  }

  private static XmlElement withShared(XmlElement root, byte[] archive, Path path) {
    List<XmlElement> children = new ArrayList<>(root.children());
    Archive.sharedPackages(archive, path)
        .ifPresent(
            bytes ->
                children.addAll(
                    XmlReader.read(new SourceText(path, decode(bytes, path))).children()));
    return new XmlElement(root.name(), root.attributes(), children, root.text(), root.span());
  }

  /** A declared code page counts only where the bytes are not Unicode: editors leave it behind. */
  private static String decode(byte[] bytes, Path path) {
    Matcher declared =
        DECLARED.matcher(
            new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
    String name = declared.lookingAt() ? declared.group(1).toUpperCase(Locale.ROOT) : "UTF-8";
    boolean codePage =
        !name.matches("UTF.*|UNICODE|(US-)?ASCII|ISO-8859-1") && Charset.isSupported(name);
    if (codePage
        && !Arrays.equals(
            new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes)) {
      return new String(bytes, Charset.forName(name));
    }
    return TextFile.decode(bytes, path).text();
  }
}
