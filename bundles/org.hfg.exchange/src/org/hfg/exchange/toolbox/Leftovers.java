package org.hfg.exchange.toolbox;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfg.core.source.Words;

/** Names the elements and attributes that no reader took. */
final class Leftovers {
  private static final Pattern FLAG = Pattern.compile("has[A-Z].*");
  private static final Pattern PROGRAM_DATA =
      Pattern.compile(
          "((upper|lower)Bound|(linear|quad|fixed)CostCoeff)(FlowNeg|FlowPos|Stock|Ramp)?"
              + "|(init|final)Cond|varDomain(Enabled)?|duration|value|simHorizon|deltaT|has[A-Z].*");
  private static final Pattern TOOL_OPTION =
      Pattern.compile(
          "verboseMode|optimizer|outputFileType|outputDataFormat|dataState|version|analyzeSoS|autonomous");

  private Leftovers() {}

  /** The flags that are on and that no reader took. */
  static List<String> raisedFlags(Entry entry) {
    return entry.unread().stream()
        .filter(key -> FLAG.matcher(key).matches() && !isOff(entry, key))
        .toList();
  }

  /** An entry, and all within it that was read. */
  static Stream<Entry> visited(Entry entry) {
    return Stream.concat(
        Stream.of(entry),
        entry.allChildren().stream().filter(Entry::isVisited).flatMap(Leftovers::visited));
  }

  static void report(Entry root, Notes notes) {
    visited(root).forEach(entry -> reportWithin(entry, notes));
  }

  private static void reportWithin(Entry entry, Notes notes) {
    entry.confirm("autonomous", "true");
    entry.confirm("status", "true");
    for (String key : entry.unread()) {
      if (FLAG.matcher(key).matches() && isOff(entry, key) || key.startsWith("xmlns")) {
        continue;
      }
      String name = Words.quote(key);
      if (TOOL_OPTION.matcher(key).matches()) {
        notes.add("unused-attribute", "Options of the toolbox itself are passed over", name, entry);
      } else if (PROGRAM_DATA.matcher(key).matches()) {
        notes.add(
            "unused-attribute",
            "Attributes of "
                + entry.tag()
                + " that take no part in the file's program are passed over",
            name,
            entry);
      } else {
        notes.add(
            "unknown-attribute",
            "Attributes of " + entry.tag() + " that have no counterpart are passed over",
            name,
            entry);
      }
    }
    for (Entry child : entry.allChildren()) {
      if (!child.isVisited()) {
        notes.add(
            "not-imported",
            "Unknown elements are passed over with their contents",
            Words.quote(child.tag()),
            child);
      }
    }
  }

  private static boolean isOff(Entry entry, String flag) {
    return entry.peek(flag).equalsIgnoreCase("false");
  }
}
