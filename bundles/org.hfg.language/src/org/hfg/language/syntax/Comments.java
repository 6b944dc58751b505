package org.hfg.language.syntax;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and writes the text of documentation comments. */
public final class Comments {
  private static final Pattern MARGIN = Pattern.compile("^\\h*(\\*\\h?)?");

  private Comments() {}

  public static boolean isDocumentation(String blockComment) {
    return blockComment.startsWith("/**") && !blockComment.startsWith("/**/");
  }

  /** The text of a documentation comment, without its marks and its margin of stars. */
  static String content(String comment) {
    List<String> lines = comment.substring(3, comment.length() - 2).lines().toList();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = i == 0 ? lines.get(i) : MARGIN.matcher(lines.get(i)).replaceFirst("");
      text.append(line.stripTrailing()).append('\n');
    }
    return text.toString().strip();
  }

  /** Any text as a documentation comment, which nothing in the text can end early. */
  public static String documenting(String text) {
    List<String> lines = text.strip().replace("*/", "* /").replace('\0', ' ').lines().toList();
    if (lines.size() == 1) {
      return "/** " + lines.get(0) + " */";
    }
    return lines.stream()
        .map(line -> (" * " + line).stripTrailing() + "\n")
        .collect(Collectors.joining("", "/**\n", " */"));
  }
}
