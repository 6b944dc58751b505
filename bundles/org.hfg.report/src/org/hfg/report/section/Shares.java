package org.hfg.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfg.core.source.Words;
import org.hfg.report.page.Cell;
import org.hfg.report.page.Table;

/** A table of amounts with their bars, in which all but the largest are taken together. */
final class Shares {
  private static final int MOST_ROWS = 16;

  private Shares() {}

  /** An amount, whose it is, and of what kind. */
  record Share(String name, String kind, double amount) {}

  /** Takes the headings of the name, the kind and the amount. */
  static Table of(List<String> headings, List<Share> shares, String noun) {
    List<Share> rows = new ArrayList<>(shares);
    rows.sort(Comparator.comparingDouble(share -> -Math.abs(share.amount())));
    if (rows.size() > MOST_ROWS) {
      List<Share> rest = rows.subList(MOST_ROWS - 1, rows.size());
      Map<String, List<Share>> kinds =
          rest.stream()
              .collect(Collectors.groupingBy(Share::kind, LinkedHashMap::new, Collectors.toList()));
      rest.clear();
      kinds.forEach(
          (kind, alike) ->
              rows.add(
                  new Share(
                      Words.count(alike.size(), "other " + noun),
                      kind,
                      alike.stream().mapToDouble(Share::amount).sum())));
    }
    double largest = rows.stream().mapToDouble(share -> Math.abs(share.amount())).max().orElse(0);
    return Table.of(
        Stream.concat(headings.stream(), Stream.of("")).toList(),
        rows,
        share ->
            List.of(
                Cell.name(share.name()),
                Cell.text(share.kind()),
                Cell.number(Words.number(share.amount())),
                Cell.bar(share.amount(), largest)));
  }
}
