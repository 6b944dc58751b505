package org.hfg.language.ide.completion;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The patterns for whole declarations, and what each keyword is for, read from a text file. */
public final class Templates {
  /** The blank at which the caret ends. */
  public static final String CARET = "cursor";

  /** A blank in a pattern, whose name is the text that it starts with. */
  public static final Pattern BLANK = Pattern.compile("\\$\\{([^}]*)}");

  /** A declaration with blanks. */
  public record Template(String title, String meaning, String pattern) {
    public String keyword() {
      return pattern.substring(0, pattern.indexOf(' '));
    }
  }

  private static final List<Template> ALL = read();

  private Templates() {}

  /** Each paragraph of the file is a title, a line of meaning and a pattern. */
  private static List<Template> read() {
    try (InputStream in = Templates.class.getResourceAsStream("templates.txt")) {
      return Stream.of(
              new String(in.readAllBytes(), StandardCharsets.UTF_8)
                  .replace("\r", "")
                  .strip()
                  .split("\n\n"))
          .map(paragraph -> paragraph.split("\n", 3))
          .map(lines -> new Template(lines[0], lines[1], lines[2]))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A pattern with each blank as it starts out. */
  public static String filled(String pattern) {
    return BLANK.matcher(pattern.replace("${" + CARET + "}", "")).replaceAll("$1");
  }

  public static List<Template> of(String keyword) {
    return ALL.stream().filter(template -> template.keyword().equals(keyword)).toList();
  }

  /** What the declarations that start with a keyword are for. */
  public static Optional<String> meaning(String keyword) {
    return of(keyword).stream()
        .map(Template::meaning)
        .reduce((first, second) -> first + " " + second);
  }
}
