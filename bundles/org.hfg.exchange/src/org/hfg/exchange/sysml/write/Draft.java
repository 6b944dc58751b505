package org.hfg.exchange.sysml.write;

import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.model.Element;
import org.hfg.model.NamedElement;

/**
 * What the parts of the importer share while they write one model.
 *
 * @param elementNames the one namespace of points, junctions, parts and resources
 */
record Draft(Expansion model, Columns columns, Values values, UniqueNames elementNames) {
  static Draft of(Expansion model) {
    Columns columns = new Columns(model);
    return new Draft(model, columns, new Values(model, columns), new UniqueNames());
  }

  /** Gives an element the path and the documentation of the instance that it stands for. */
  <E extends NamedElement> E christen(E element, Instance instance) {
    element.setName(elementNames.fresh(instance.path()));
    columns.name(instance, element.getName());
    document(
        element,
        instance == model.root() ? "" : model.inheritance().documentation(instance.node()));
    return element;
  }

  static void document(Element element, String text) {
    if (!text.isBlank()) {
      element.setDocumentation(text.strip());
    }
  }
}
