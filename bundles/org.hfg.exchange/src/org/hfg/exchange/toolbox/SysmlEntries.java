package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.SourceText;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.syntax.Parser;
import org.hfg.exchange.sysml.syntax.Statement;

/** Gives the toolbox's SysML v2 spelling the tags and attributes of its XML. */
final class SysmlEntries {
  private static final Pattern ROOT = Pattern.compile(":\\s*+'?LFES'?\\s*+\\{");

  private SysmlEntries() {}

  /** Whether the text has a part of the type {@code LFES} with the toolbox's own attribute. */
  static boolean isToolbox(String text) {
    return text.contains("inputDataFormat") && ROOT.matcher(text).find();
  }

  /** The parts of the type {@code LFES}, in any package. */
  static List<Entry> roots(SourceText source) {
    return roots(Parser.parse(source)).map(SysmlEntries::entry).toList();
  }

  /** The parser has limited the depth. */
  private static Stream<Statement> roots(List<Statement> statements) {
    return statements.stream()
        .flatMap(
            statement ->
                statement.has("package")
                    ? roots(statement.children())
                    : Stream.of(statement)
                        .filter(part -> part.typeName().orElse("").equals("LFES")));
  }

  private static Entry entry(Statement statement) {
    Map<String, String> attributes = new LinkedHashMap<>();
    List<Entry> children = new ArrayList<>();
    for (Statement child : statement.children()) {
      if (!child.has("attribute") && child.value().isEmpty()) {
        children.add(entry(child));
      } else if (attributes.put(key(child), value(child)) != null) {
        throw ModelException.wrongInput(
            "duplicate-setting",
            child.span(),
            Words.quote(statement.name())
                + " has the attribute "
                + Words.quote(key(child))
                + " twice.");
      }
    }
    String type = statement.typeName().orElse(String.join(" ", statement.keywords()));
    return new Entry(type, attributes, children, statement.span());
  }

  private static String key(Statement attribute) {
    String name =
        attribute.name().isEmpty() && !attribute.redefined().isEmpty()
            ? attribute.redefined().get(0).last()
            : attribute.name();
    return name.equals("refinement") ? "ref" : name;
  }

  /** The toolbox quotes every value, but someone who edits the file may not. */
  private static String value(Statement attribute) {
    return attribute
        .stringValue()
        .orElseGet(
            () ->
                attribute.value().stream()
                    .filter(token -> !token.is("(", ")"))
                    .map(token -> token.text())
                    .collect(Collectors.joining()));
  }
}
