package org.hfg.api.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.study.Study;
import org.hfg.core.study.Variation;
import org.hfg.core.unit.Quantity;

/** The combinations of a study's {@code vary} lines, in which the last line changes fastest. */
final class Sweep {
  private final List<Variation> variations;
  private final int size;

  /** A parameter that the call sets keeps that one value, whatever its {@code vary} line says. */
  Sweep(Study study, LoadedModel model) {
    variations =
        study.head().variations().stream().map(variation -> pinned(variation, model)).toList();
    // The transformation has refused a product above Limits.SWEEP_CASES.
    size =
        variations.stream()
            .mapToInt(variation -> variation.choices().size())
            .reduce(1, Math::multiplyExact);
  }

  private static Variation pinned(Variation variation, LoadedModel model) {
    String text = model.overrides().get(variation.parameter());
    if (text == null) {
      return variation;
    }
    Optional<Quantity> value =
        model.requireSystem().parameters().stream()
            .filter(parameter -> parameter.name().equals(variation.parameter()))
            .flatMap(parameter -> parameter.value().stream())
            .findFirst();
    return new Variation(
        variation.parameter(), List.of(new Variation.Choice(text, value)), variation.span());
  }

  int size() {
    return size;
  }

  List<Variation.Choice> choices(int index) {
    Deque<Variation.Choice> choices = new ArrayDeque<>();
    int rest = index;
    for (int i = variations.size() - 1; i >= 0; i--) {
      List<Variation.Choice> all = variations.get(i).choices();
      choices.push(all.get(rest % all.size()));
      rest /= all.size();
    }
    return List.copyOf(choices);
  }

  Map<String, String> overrides(int index) {
    List<Variation.Choice> choices = choices(index);
    Map<String, String> overrides = new LinkedHashMap<>();
    for (int i = 0; i < choices.size(); i++) {
      overrides.put(variations.get(i).parameter(), choices.get(i).text());
    }
    return overrides;
  }

  /** The name of a case's folder; the names sort in the order of the cases. */
  String folder(int index) {
    return String.format(Locale.ROOT, "case-%0" + Integer.toString(size).length() + "d", index + 1);
  }
}
