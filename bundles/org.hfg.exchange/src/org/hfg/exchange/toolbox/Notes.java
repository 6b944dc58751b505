package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.source.Diagnostic;
import org.hfg.core.source.Span;
import org.hfg.core.source.Words;

/** Gathers warnings, one for each kind, and the causes for which a program cannot be solved. */
final class Notes {
  private static final int MOST_CAUSES = 5;

  private final Map<Topic, List<Mention>> topics = new LinkedHashMap<>();
  private final Map<String, List<Obstacle>> obstacles = new LinkedHashMap<>();

  private record Topic(String code, String lead) {}

  private record Mention(String name, Span span) {}

  /** Adds a name to the list that follows the lead, as in "Switched off: 'a' and 'b' (2 times)." */
  void add(String code, String lead, String name, Entry at) {
    topics
        .computeIfAbsent(new Topic(code, lead), topic -> new ArrayList<>())
        .add(new Mention(name, at.span()));
  }

  void passOver(String lead, Entry entry) {
    add("not-imported", lead, entry.title(), entry);
  }

  /**
   * Notes that the toolbox's solver is followed where it does not do what the file seems to say.
   */
  void quirk(String lead, Entry entry) {
    add("toolbox-quirk", lead, entry.title(), entry);
  }

  void refuse(Obstacle obstacle) {
    obstacles.computeIfAbsent(obstacle.kind(), kind -> new ArrayList<>()).add(obstacle);
  }

  /** Does a piece of work, and notes the obstacle if it meets one. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (Obstacle obstacle) {
      refuse(obstacle);
    }
  }

  /** Why the program cannot be solved, if it cannot. */
  Optional<String> refusal() {
    return obstacles.values().stream()
        .limit(MOST_CAUSES)
        .map(Notes::cause)
        .reduce((a, b) -> a + " " + b);
  }

  private static String cause(List<Obstacle> alike) {
    return alike.get(0).getMessage()
        + (alike.size() == 1
            ? ""
            : " The same holds in " + Words.count(alike.size() - 1, "more place") + ".");
  }

  List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (List<Obstacle> alike : obstacles.values()) {
      warnings.add(
          Diagnostic.warning(
              "unsupported-program",
              alike.get(0).span(),
              cause(alike) + " So the optimization is not solved."));
    }
    topics.forEach(
        (topic, mentions) ->
            warnings.add(
                Diagnostic.warning(
                    topic.code(),
                    mentions.get(0).span(),
                    topic.lead() + ": " + listed(topic, mentions) + ".")));
    return warnings;
  }

  /** Attributes are few, so all are named; a long list of elements ends in a count. */
  private static String listed(Topic topic, List<Mention> mentions) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    mentions.forEach(mention -> counts.merge(mention.name(), 1, Integer::sum));
    List<String> items = new ArrayList<>();
    counts.forEach(
        (name, count) ->
            items.add(count == 1 ? name : name + " (" + Words.count(count, "time") + ")"));
    return topic.code().endsWith("-attribute")
        ? String.join(", ", items)
        : Words.list(items, "and");
  }
}
