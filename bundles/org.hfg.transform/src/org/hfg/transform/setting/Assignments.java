package org.hfg.transform.setting;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfg.core.source.Span;
import org.hfg.core.source.Suggestions;
import org.hfg.core.source.Words;
import org.hfg.model.Assignment;
import org.hfg.model.Configurable;
import org.hfg.model.HfgPackage;
import org.hfg.model.NameReference;
import org.hfg.transform.Term;
import org.hfg.transform.Vocabulary;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.value.Context;
import org.hfg.transform.value.Parameters;
import org.hfg.transform.value.Reading;

/** The settings written in one body, without those that are unknown there or given twice. */
public final class Assignments {
  private final Map<String, Assignment> byName = new LinkedHashMap<>();
  private final Context context;
  private final Scope scope;
  private final String owner;
  private final boolean sound;

  /** Takes the owner as a message names it, such as {@code 'plant.Split'}. */
  public Assignments(Configurable element, String owner, Scope scope, Context context) {
    this.context = context;
    this.scope = scope;
    this.owner = owner;
    boolean allKnown = true;
    for (Assignment setting : element.getSettings()) {
      allKnown &= context.problems().check(() -> add(setting, Vocabulary.settings(element)));
    }
    this.sound = allKnown;
  }

  private void add(Assignment setting, List<Term> allowed) {
    String name = setting.getName();
    if (allowed.stream().noneMatch(term -> term.name().equals(name))) {
      List<String> known = Vocabulary.names(allowed);
      throw Mistake.unknown(
          "unknown-setting",
          nameSpan(setting),
          "There is no setting " + Words.quote(name) + " for " + owner + ".",
          Suggestions.nearest(name, known),
          known.isEmpty() ? "It takes none." : "It takes " + Words.names(known) + ".");
    } else if (byName.putIfAbsent(name, setting) != null) {
      throw Mistake.at(
          "duplicate-setting",
          nameSpan(setting),
          Words.quote(name) + " is set twice for " + owner + ".");
    }
  }

  private Span nameSpan(Assignment setting) {
    return context.trace().of(setting, HfgPackage.Literals.ASSIGNMENT__NAME);
  }

  public String owner() {
    return owner;
  }

  /** Whether every setting was known, so that one that is absent was not merely misspelt. */
  public boolean isSound() {
    return sound;
  }

  public Collection<Assignment> all() {
    return byName.values();
  }

  public Optional<Assignment> get(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** A setting that must be there, or a mistake at the owner that shows the example. */
  public Assignment require(String name, String example, Span ownerSpan) {
    return get(name)
        .orElseThrow(
            () ->
                sound
                    ? Mistake.at(
                        "missing-setting",
                        ownerSpan,
                        "The setting "
                            + Words.quote(name)
                            + " is missing from "
                            + owner
                            + ". Add one such as '"
                            + name
                            + " = "
                            + example
                            + ";'.")
                    : Mistake.followOn());
  }

  public Reading read(Assignment setting) {
    return context
        .in(scope)
        .read(setting.getValue(), Words.quote(setting.getName()) + " of " + owner);
  }

  /** Whether a setting is given as the word {@code free}. */
  public boolean isFree(Assignment setting) {
    return isFree(setting, scope);
  }

  public static boolean isFree(Assignment setting, Scope scope) {
    return word(setting).equals("free") && Parameters.find(scope, List.of("free")).isEmpty();
  }

  /** A setting that is {@code true} or {@code false}, or a parameter that is 1 or 0. */
  public boolean flag(Assignment setting) {
    if (setting.getValue() instanceof NameReference reference
        && Parameters.find(scope, reference.getSegments()).isPresent()) {
      return read(setting)
              .in(CompoundUnit.PLAIN)
              .require(number -> number == 0 || number == 1, "must be 1 for true or 0 for false")
              .number()
          == 1;
    }
    return choice(setting).equals("true");
  }

  /** The word of a setting that takes one of a few. */
  public String choice(Assignment setting) {
    List<String> choices = Vocabulary.choices(setting.getName());
    String word = word(setting);
    if (!choices.contains(word)) {
      throw Mistake.unknown(
          "unknown-choice",
          context.trace().of(setting.getValue()),
          Words.quote(setting.getName())
              + " of "
              + owner
              + " must be "
              + Words.list(choices.stream().map(Words::quote).toList(), "or")
              + ".",
          Suggestions.nearest(word, choices),
          "Leave it out for the default.");
    }
    return word;
  }

  private static String word(Assignment setting) {
    return setting.getValue() instanceof NameReference reference
        ? String.join(".", reference.getSegments())
        : "";
  }
}
