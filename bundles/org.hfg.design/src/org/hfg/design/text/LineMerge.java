package org.hfg.design.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The three-way merge of texts by lines, as version control does it (Khanna and others, 2007). */
public final class LineMerge {
  private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

  /** New lines in place of a range of the common text. */
  private record Hunk(int start, int end, List<String> lines) {}

  private LineMerge() {}

  /**
   * A text with the changes that both sides made to a common one, or nothing if they changed one
   * line in different ways. Where both add lines at one place, theirs come first.
   */
  public static Optional<String> of(String common, String ours, String theirs) {
    List<String> base = lines(common);
    List<Hunk> hunks =
        Stream.concat(hunks(base, theirs), hunks(base, ours))
            .distinct()
            .sorted(Comparator.comparingInt(Hunk::start).thenComparingInt(Hunk::end))
            .toList();
    List<String> merged = new ArrayList<>();
    int copied = 0;
    for (Hunk hunk : hunks) {
      if (hunk.start < copied) {
        return Optional.empty();
      }
      merged.addAll(base.subList(copied, hunk.start));
      merged.addAll(hunk.lines);
      copied = hunk.end;
    }
    merged.addAll(base.subList(copied, base.size()));
    return Optional.of(String.join("", merged));
  }

  private static Stream<Hunk> hunks(List<String> base, String text) {
    List<String> changed = lines(text);
    return Differences.between(base, changed).stream()
        .map(
            each ->
                new Hunk(
                    each.start(), each.end(), changed.subList(each.newStart(), each.newEnd())));
  }

  private static List<String> lines(String text) {
    return text.isEmpty() ? List.of() : List.of(AFTER_LINE_END.split(text));
  }
}
