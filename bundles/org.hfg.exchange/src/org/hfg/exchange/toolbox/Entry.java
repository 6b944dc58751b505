package org.hfg.exchange.toolbox;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Span;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.exchange.xml.XmlElement;

/** An element of a toolbox file, in XML or in SysML, that remembers what has been read of it. */
final class Entry {
  /** Stands in a list of numbers for an item that is left empty. */
  static final double EMPTY = Double.NaN;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");
  private static final List<String> NAMES =
      List.of(
          "name",
          "transformationResourceName",
          "independentBufferName",
          "transportationResourceName",
          "operandName");

  /** The tags of the SysML spelling, and of files from between two versions of the toolbox. */
  private static final Map<String, String> TAGS =
      Map.of(
          "TransformProcess",
          "TransformationProcess",
          "TransportProcess",
          "TransportationProcess",
          "ReferenceArchitecture",
          "Abstractions",
          "ProcessPair",
          "MethodPair");

  private final String tag;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Entry> children;
  private final Span span;
  private final Set<String> read = new HashSet<>();
  private boolean visited;

  Entry(String tag, Map<String, String> attributes, List<Entry> children, Span span) {
    this.tag = TAGS.getOrDefault(tag, tag);
    attributes.forEach((key, value) -> this.attributes.put(key, plain(value)));
    this.children = children;
    this.span = span;
  }

  /** The XML reader has limited the depth. */
  static Entry of(XmlElement element) {
    return new Entry(
        element.localName(),
        element.attributes(),
        element.children().stream().map(Entry::of).toList(),
        element.span());
  }

  private static String plain(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
  }

  String tag() {
    return tag;
  }

  Span span() {
    return span;
  }

  /** The children with any of the tags, in the order of the file. They count as read. */
  List<Entry> children(String... tags) {
    List<String> wanted = List.of(tags);
    List<Entry> found = children.stream().filter(child -> wanted.contains(child.tag)).toList();
    found.forEach(child -> child.visited = true);
    return found;
  }

  List<Entry> allChildren() {
    return children;
  }

  boolean isVisited() {
    return visited;
  }

  /** Takes the entry and its contents as read, since a warning has named it as a whole. */
  void dismiss() {
    visited = true;
    read.addAll(attributes.keySet());
    children.forEach(Entry::dismiss);
  }

  /** The attributes that have a value and have not been read. */
  List<String> unread() {
    return attributes.keySet().stream().filter(key -> has(key) && !read.contains(key)).toList();
  }

  boolean mentions(String attribute) {
    return attributes.containsKey(attribute);
  }

  boolean has(String attribute) {
    return !peek(attribute).isEmpty();
  }

  /** An attribute's value, which does not thereby count as read. */
  String peek(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** The value under the first of these spellings that has one, or else the empty text. */
  String text(String... spellings) {
    Optional<String> found = Arrays.stream(spellings).filter(this::has).findFirst();
    found.ifPresent(read::add);
    return found.map(this::peek).orElse("");
  }

  String required(String... spellings) {
    String text = text(spellings);
    if (text.isEmpty()) {
      throw wrong("missing-attribute", "has no " + Words.quote(spellings[0]) + ".");
    }
    return text;
  }

  /** Takes an attribute as read if it only repeats what is known. */
  void confirm(String attribute, String known) {
    if (peek(attribute).equals(known)) {
      read.add(attribute);
    }
  }

  /** Whether its status is true or not stated. */
  boolean isSwitchedOn() {
    return !mentions("status") || text("status").equals("true");
  }

  List<String> names(String... spellings) {
    return items(text(spellings)).stream().filter(item -> !item.isEmpty()).toList();
  }

  static List<String> items(String list) {
    return list.isBlank()
        ? List.of()
        : Arrays.stream(list.split(",", -1)).map(String::strip).toList();
  }

  double[] numbers(String attribute) {
    return numbers(attribute, text(attribute));
  }

  /** The numbers in a part of an attribute's value. */
  double[] numbers(String attribute, String list) {
    return items(list).stream().mapToDouble(item -> parse(attribute, item)).toArray();
  }

  /** An attribute that is one finite number, or is left out. */
  OptionalDouble number(String attribute) {
    if (!has(attribute)) {
      return OptionalDouble.empty();
    }
    double value = parse(attribute, text(attribute));
    if (!Double.isFinite(value)) {
      throw badNumber(attribute, peek(attribute), "a finite number");
    }
    return OptionalDouble.of(value);
  }

  private double parse(String attribute, String item) {
    String text = item.replace('\u2212', '-');
    if (text.isEmpty()) {
      return EMPTY;
    } else if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    } else if (!DECIMAL.matcher(text).matches()) {
      throw badNumber(attribute, item, "a number");
    }
    return Double.parseDouble(text) + 0.0;
  }

  ModelException badNumber(String attribute, String item, String wanted) {
    return wrong(
        "bad-number",
        "has "
            + Words.quote(item)
            + " in "
            + Words.quote(attribute)
            + ", where "
            + wanted
            + " belongs.");
  }

  /** Its tag and name, as in {@code Machine 'mill'}. */
  String title() {
    return tag
        + NAMES.stream()
            .filter(this::has)
            .findFirst()
            .map(key -> " " + Words.quote(peek(key)))
            .orElse("");
  }

  /** A sentence whose subject is this entry. */
  String says(String predicate) {
    return "The " + title() + " " + predicate;
  }

  ModelException wrong(String code, String predicate) {
    return ModelException.wrongInput(code, span, says(predicate));
  }

  /** The error for a reference to nothing. */
  ModelException unknown(String kind, String name, Collection<String> known) {
    return wrong(
        "unknown-name",
        "names the "
            + kind
            + " "
            + Words.quote(name)
            + ", which the file does not declare"
            + Suggestions.nearest(name, known)
                .map(near -> "; did you mean " + Words.quote(near) + "?")
                .orElse("."));
  }
}
