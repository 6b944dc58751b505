package org.hfg.exchange.sysml.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hfg.exchange.sysml.syntax.Keywords;

/** SysML v2 text, indented as it is written. */
final class Text {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z_]\\w*");

  private final List<String> lines = new ArrayList<>();

  /** Adds a statement without a body. */
  Text line(String statement) {
    lines.add(statement + ";");
    return this;
  }

  /** Adds a statement with its body. A short body stays on the same line. */
  Text block(String head, Text body) {
    if (body.lines.isEmpty()) {
      return line(head);
    } else if (body.lines.size() == 1 && head.length() + body.lines.get(0).length() < 100) {
      return bare(head + " { " + body.lines.get(0) + " }");
    }
    lines.add(head + " {");
    body.lines.forEach(line -> lines.add(line.isEmpty() ? "" : "    " + line));
    return bare("}");
  }

  Text bare(String line) {
    lines.add(line);
    return this;
  }

  /** Adds other text after an empty line. */
  Text section(Text more) {
    if (!lines.isEmpty() && !more.lines.isEmpty()) {
      lines.add("");
    }
    lines.addAll(more.lines);
    return this;
  }

  /** Adds a redefinition that gives an inherited attribute its value. */
  Text set(String attribute, String value) {
    return line("attribute :>> " + name(attribute) + " = " + value);
  }

  Text document(String documentation) {
    List<String> prose =
        documentation == null ? List.of() : documentation.replace("*/", "* /").lines().toList();
    for (int i = 0; i < prose.size(); i++) {
      lines.add(
          ((i == 0 ? "doc /* " : "     * ") + prose.get(i)).stripTrailing()
              + (i == prose.size() - 1 ? " */" : ""));
    }
    return this;
  }

  static String name(String name) {
    return PLAIN.matcher(name).matches() && !Keywords.isReserved(name) ? name : quoted(name, "'");
  }

  static String string(String text) {
    return quoted(text, "\"");
  }

  private static String quoted(String text, String quote) {
    return quote
        + text.replace("\\", "\\\\")
            .replace(quote, "\\" + quote)
            .replace("\n", "\\n")
            .replace("\r", "\\r")
        + quote;
  }

  @Override
  public String toString() {
    return String.join("\n", lines) + "\n";
  }
}
