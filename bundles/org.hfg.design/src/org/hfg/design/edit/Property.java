package org.hfg.design.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.hfg.design.document.Draft;
import org.hfg.design.document.Written;
import org.hfg.model.Assignment;
import org.hfg.model.Block;
import org.hfg.model.Configurable;
import org.hfg.model.Element;
import org.hfg.model.NamedElement;
import org.hfg.model.Operand;
import org.hfg.model.Parameter;
import org.hfg.model.Part;
import org.hfg.model.Terminal;
import org.hfg.transform.Term;
import org.hfg.transform.Vocabulary;

/** One line of the Properties view, with the edit that a new value for it makes. */
public record Property(
    String group, String name, String help, String value, BiConsumer<Draft, String> edit) {
  public static final String DOCUMENTATION = "Documentation";

  private static final String DECLARATION = "Declaration";
  private static final String SETTINGS = "Settings";

  /** The properties of an element of a diagram, with every setting that it could have. */
  public static List<Property> of(EObject shown) {
    List<Property> all = new ArrayList<>();
    Written.of(shown)
        .ifPresent(
            written -> {
              declaration(shown, written, all);
              settings(shown, written, all);
            });
    return all;
  }

  private static void declaration(EObject shown, Written written, List<Property> all) {
    if (shown instanceof NamedElement named && named.getName() != null) {
      all.add(
          new Property(
              DECLARATION,
              "Name",
              "Every use of the name follows.",
              named.getName(),
              (draft, typed) -> Renaming.rename(draft, named, typed.strip())));
    }
    if (written.element() instanceof Part part) {
      all.add(
          new Property(
              DECLARATION,
              "Type",
              "An element type or a block.",
              part.getType().getName(),
              (draft, typed) -> Wiring.retype(draft, part, typed.strip())));
    } else if (shown instanceof Operand operand) {
      all.add(
          new Property(
              DECLARATION,
              "Unit",
              "With none, the operand is counted.",
              Objects.toString(operand.getUnit(), ""),
              (draft, typed) -> Values.unit(draft, shown, typed)));
    } else if (shown instanceof NamedElement && !written.after(":").isEmpty()) {
      String name = shown instanceof Terminal ? "Domain" : "Definition";
      all.add(
          new Property(
              DECLARATION,
              name,
              "What follows the colon in the text.",
              written.after(":"),
              (draft, typed) -> Values.definition(draft, shown, typed)));
    }
    if (shown instanceof Parameter
        || shown instanceof Assignment
        || shown instanceof Part part && !(part.getType() instanceof Block)) {
      all.add(
          new Property(
              DECLARATION,
              "Value",
              "An expression with its unit, such as 10 [mH].",
              written.after("="),
              (draft, typed) -> Values.value(draft, shown, typed)));
    }
    if (shown instanceof Element element) {
      all.add(
          new Property(
              DECLARATION,
              DOCUMENTATION,
              "The comment that hovers and reports show.",
              Objects.toString(element.getDocumentation(), ""),
              (draft, typed) -> Values.documentation(draft, shown, typed)));
    }
  }

  private static void settings(EObject shown, Written written, List<Property> all) {
    if (!(written.element() instanceof Configurable)) {
      return;
    }
    Configurable owner = Values.configurable(written.element());
    Map<String, String> values = new HashMap<>();
    owner
        .getSettings()
        .forEach(
            setting ->
                values.putIfAbsent(
                    setting.getName(), new Written(written.snapshot(), setting).after("=")));
    for (Term term : Vocabulary.settings(owner)) {
      all.add(
          new Property(
              SETTINGS,
              term.name(),
              term.documentation(),
              values.getOrDefault(term.name(), ""),
              (draft, typed) -> Values.setting(draft, shown, term.name(), typed)));
    }
  }
}
