package org.hfg.language.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.hfg.model.Assignment;
import org.hfg.model.Element;
import org.hfg.model.Model;
import org.hfg.model.query.Declarations;

/** Writes a model that was built in memory, or any element of one, as formatted text. */
public final class ModelPrinter {
  private ModelPrinter() {}

  /**
   * The text of an element with its documentation, unindented and with line feeds. Only that of a
   * whole model ends in one. Every required feature must be set; a reference is written as the name
   * of its target. A point, port, junction or operand alone is written as its name.
   */
  public static String print(EObject element) {
    if (element instanceof Model model) {
      return file(model);
    }
    String text = new DeclarationPrinter().doSwitch(element);
    boolean onSharedLine =
        !Declarations.grouped(element.eContainer()).isEmpty() && !(element instanceof Assignment);
    return element instanceof Element documented && !onSharedLine
        ? Lines.documented(documentation(documented), text)
        : text;
  }

  /** A line that declares one element takes that element's documentation if it has none. */
  static String documentation(Element element) {
    List<? extends EObject> grouped = Declarations.grouped(element);
    return element.getDocumentation() == null && grouped.size() == 1
        ? ((Element) grouped.get(0)).getDocumentation()
        : element.getDocumentation();
  }

  private static String file(Model model) {
    List<String> sections = new ArrayList<>();
    if (model.getHeadComment() != null) {
      sections.add(
          model
              .getHeadComment()
              .replace('\0', ' ')
              .lines()
              .map(line -> ("// " + line).stripTrailing())
              .collect(Collectors.joining("\n")));
    }
    sections.add(String.join("\n", grouped(model.getImports())));
    sections.add(String.join("\n", grouped(model.getMembers())));
    sections.removeIf(String::isEmpty);
    return sections.isEmpty() ? "" : String.join("\n\n", sections) + "\n";
  }

  /**
   * The texts of members, with an empty one around those of many lines and where the kind changes.
   */
  static List<String> grouped(List<? extends Element> members) {
    List<String> items = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      String text = print(members.get(i));
      if (i > 0
          && (members.get(i).eClass() != members.get(i - 1).eClass()
              || text.contains("\n")
              || items.get(items.size() - 1).contains("\n"))) {
        items.add("");
      }
      items.add(text);
    }
    return items;
  }
}
