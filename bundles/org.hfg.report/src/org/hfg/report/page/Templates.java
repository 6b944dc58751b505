package org.hfg.report.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.hfg.report.drawing.Markup;

/** The Mustache templates of a page. Whatever they take from a model is escaped. */
final class Templates {
  private static final Mustache.Compiler COMPILER =
      Mustache.compiler().emptyStringIsFalse(true).withEscaper(Markup::escape);
  private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

  private Templates() {}

  static Template named(String name) {
    return COMPILED.computeIfAbsent(
        name, key -> COMPILER.compile(read("templates/" + key + ".mustache")));
  }

  /** The text of a resource of this bundle, with the same line ends on every machine. */
  static String read(String resource) {
    try (InputStream in =
        Objects.requireNonNull(Templates.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
