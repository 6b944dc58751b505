package org.hfg.exchange.sysml.v2;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Span;
import org.hfg.exchange.sysml.syntax.Parser;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.model.ElementKind;

/** Our elements and settings as a library of SysML v2, which every model may import. */
public final class Library {
  /** The name of its package. */
  public static final String NAME = "HFG";

  private static final String FILE = NAME + ".sysml";

  private Library() {}

  public static String text() {
    try (InputStream in = Library.class.getResourceAsStream(FILE)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The name of its definition for the elements of a kind. */
  public static String definitionOf(ElementKind kind) {
    String word = kind.getLiteral();
    return switch (kind) {
      case LAW -> "Element";
      case TF, GY -> word.toUpperCase(Locale.ROOT);
      default -> Character.toUpperCase(word.charAt(0)) + word.substring(1);
    };
  }

  /** Its package. */
  public static Node read() {
    SourceText source = new SourceText(Path.of(FILE), text());
    Node file = Node.file(Span.ofFile(source.path())).flagIf(true, Flag.LIBRARY);
    Parser.parse(source).forEach(statement -> TextReader.add(file, statement));
    return file.member(NAME).orElseThrow();
  }
}
