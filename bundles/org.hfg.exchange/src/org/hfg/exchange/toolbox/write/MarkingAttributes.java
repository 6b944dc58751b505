package org.hfg.exchange.toolbox.write;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfg.core.net.Setting;
import org.hfg.core.study.Optimization;

/** Writes the data of all buffers, or of one net's states. The toolbox switches each on for all. */
final class MarkingAttributes {
  private static final Set<Setting> CONSTANT =
      Set.of(
          Setting.INITIAL,
          Setting.FINAL,
          Setting.MIN,
          Setting.MAX,
          Setting.INTEGER,
          Setting.ENABLING,
          Setting.INITIAL_COST,
          Setting.INITIAL_QUADRATIC_COST);
  private static final Set<Setting> VARYING = Set.of(Setting.COST, Setting.QUADRATIC_COST);
  private static final Set<Setting> VARYING_OF_BUFFER =
      Set.of(Setting.COST, Setting.QUADRATIC_COST, Setting.MAX);

  private final int markings;
  private final Map<String, String> flags;
  private final boolean ofBuffers;
  private final List<Holder> holders;

  /** A buffer with a place for each operand, or a state with its one. */
  record Holder(List<Figures> places, Map<String, String> attributes) {}

  MarkingAttributes(
      Optimization study, Map<String, String> flags, boolean ofBuffers, List<Holder> holders) {
    this.markings = study.steps() + 1;
    this.flags = flags;
    this.ofBuffers = ofBuffers;
    this.holders = holders;
  }

  void write(Misfits misfits) {
    List<Figures> stores = places().filter(place -> place != Figures.EMPTY).toList();
    stores.forEach(
        store -> misfits.screen(store, CONSTANT, ofBuffers ? VARYING_OF_BUFFER : VARYING));
    words("varDomain", place -> place.domain(place.first(Setting.MIN, 0)));
    String ends = ofBuffers ? "Cond" : "Conds";
    if (!misfits.allOrNone(stores, MarkingAttributes::startsFreely, "a free 'initial'")) {
      table("Init" + ends, "initCond", place -> place.series(Setting.INITIAL, 0));
    }
    if (misfits.allOrNone(stores, store -> store.has(Setting.FINAL), "a 'final'")) {
      table("Final" + ends, "finalCond", place -> place.series(Setting.FINAL, 0));
    }
    writeBounds();
    writeCost("LinearCost", "linearCostCoeff", Setting.COST, Setting.INITIAL_COST);
    writeCost("QuadCost", "quadCostCoeff", Setting.QUADRATIC_COST, Setting.INITIAL_QUADRATIC_COST);
    if (ofBuffers && stores.stream().anyMatch(store -> store.has(Setting.ENABLING))) {
      flags.put("hasESNEnablingConstraint", "true");
      words("varDomainEnabled", place -> place.has(Setting.ENABLING) ? "real+" : "real");
    } else if (misfits.allOrNone(stores, store -> store.has(Setting.ENABLING), "an 'enabling'")) {
      flags.put("hasOperandNetEnablingConstraint", "true");
    }
  }

  private Stream<Figures> places() {
    return holders.stream().flatMap(holder -> holder.places().stream());
  }

  private static boolean startsFreely(Figures store) {
    return store.free().contains(Setting.INITIAL);
  }

  private void writeBounds() {
    boolean below = places().anyMatch(place -> place.first(Setting.MIN, 0) != 0);
    if (below) {
      table("LowerBound", "lowerBound", place -> new double[] {place.first(Setting.MIN, 0)});
    }
    if (below || places().anyMatch(place -> place.has(Setting.MAX))) {
      table(
          "UpperBound",
          "upperBound",
          place -> {
            double[] most = place.series(Setting.MAX, Figures.INF);
            return withFirst(most.length == 1 || startsFreely(place) ? most[0] : Figures.INF, most);
          });
    }
  }

  /**
   * The cost of a first marking that is zero makes no difference, so it may be that of the rest.
   */
  private void writeCost(String flag, String attribute, Setting running, Setting initial) {
    if (places().anyMatch(place -> place.has(running) || place.has(initial))) {
      table(
          flag,
          attribute,
          place -> {
            boolean startsEmpty = !startsFreely(place) && place.first(Setting.INITIAL, 0) == 0;
            return withFirst(
                place.first(startsEmpty ? running : initial, 0), place.series(running, 0));
          });
    }
  }

  private double[] withFirst(double first, double[] rest) {
    return Figures.condensed(
        IntStream.range(0, markings)
            .mapToDouble(k -> k == 0 ? first : rest[(k - 1) % rest.length])
            .toArray());
  }

  private void words(String attribute, Function<Figures, String> word) {
    for (Holder holder : holders) {
      holder
          .attributes()
          .put(attribute, holder.places().stream().map(word).collect(Collectors.joining(",")));
    }
  }

  /** One row, or one for each marking. */
  private void table(String flag, String attribute, Function<Figures, double[]> column) {
    flags.put((ofBuffers ? "hasBuffer" : "hasPlace") + flag, "true");
    for (Holder holder : holders) {
      List<double[]> columns = holder.places().stream().map(column).toList();
      int rows = columns.stream().mapToInt(values -> values.length).max().orElse(1);
      holder
          .attributes()
          .put(
              attribute,
              IntStream.range(0, rows)
                  .mapToObj(
                      k ->
                          Figures.text(
                              columns.stream()
                                  .mapToDouble(values -> values[k % values.length])
                                  .toArray()))
                  .collect(Collectors.joining(ofBuffers ? ";" : ",")));
    }
  }
}
