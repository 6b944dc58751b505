package org.hfg.language.ide.completion;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.hfg.language.scoping.PathResolver;
import org.hfg.language.scoping.Space;
import org.hfg.language.scoping.Target;
import org.hfg.model.Block;
import org.hfg.model.Capability;
import org.hfg.model.Junction;
import org.hfg.model.NamedElement;
import org.hfg.model.Namespace;
import org.hfg.model.Operand;
import org.hfg.model.Optimization;
import org.hfg.model.Part;
import org.hfg.model.State;
import org.hfg.model.TransformationProcess;
import org.hfg.model.Transition;
import org.hfg.transform.Vocabulary;

/** Proposes the names that may stand in a value, a column or an {@code on} list. */
final class ValueProposer {
  private static final List<String> RATE_COLUMNS = List.of("start", "finish", "active");
  private static final List<String> STOCK_COLUMNS = List.of("stock", "price");

  private final Site site;
  private final Proposals proposals;

  ValueProposer(Site site, Proposals proposals) {
    this.site = site;
    this.proposals = proposals;
  }

  void propose() {
    if (!site.path().isEmpty()) {
      afterDot(site.pathEnd());
    } else if (site.keyword().equals("record") || isVaried()) {
      members(site.namespace());
    } else if (site.keyword().equals("transition") && !site.prediction().expects("-")) {
      proposals.elements(site.names().visible(site.namespace(), Space.PROCESS));
      members(site.namespace());
    } else {
      value();
    }
  }

  private boolean isVaried() {
    return site.keyword().equals("vary") && !site.isAfter("=");
  }

  private void value() {
    switch (site.keyword()) {
      case "law" -> inside(site.body());
      case "constraint" -> members(site.namespace());
      case "require" -> {
        members(site.namespace());
        proposals.terms(Vocabulary.measures(), ContentAssistEntry.KIND_FUNCTION, "");
        proposals.words(
            site.body() instanceof Optimization ? List.of("objective") : List.of(),
            ContentAssistEntry.KIND_VALUE);
      }
      case "" ->
          Vocabulary.choices(site.firstWord())
              .forEach(word -> proposals.add(word, ContentAssistEntry.KIND_PROPERTY, "", "", word));
      default -> {}
    }
    proposals.elements(site.names().visible(site.namespace(), Space.PARAMETER));
    proposals.terms(Vocabulary.constants(), ContentAssistEntry.KIND_VALUE, "");
    proposals.terms(Vocabulary.functions(), ContentAssistEntry.KIND_FUNCTION, "");
  }

  /** The members with which a path can start or go on. */
  private void members(Namespace namespace) {
    Stream<NamedElement> structure = site.names().in(namespace, Space.STRUCTURE).values().stream();
    if (isVaried()) {
      proposals.elements(site.names().visible(namespace, Space.PARAMETER));
      proposals.elements(structure.filter(Target.INSTANCE::accepts).toList());
    } else {
      proposals.elements(structure.filter(element -> !(element instanceof Junction)).toList());
      proposals.elements(site.names().in(namespace, Space.NET).values());
      proposals.elements(
          site.names().visible(namespace, Space.OPERAND).stream()
              .filter(operand -> ((Operand) operand).getNet() != null)
              .toList());
    }
  }

  private void afterDot(EObject end) {
    boolean afterResource = site.path().size() > 1 && end instanceof Operand;
    if (end instanceof Part part && part.getType() instanceof Block block) {
      members(block);
    } else if (end instanceof TransformationProcess
        || end instanceof Capability
        || end instanceof Transition
        || afterResource) {
      proposals.words(
          site.keyword().equals("transition") ? List.of() : RATE_COLUMNS,
          ContentAssistEntry.KIND_VALUE);
    }
    if (end instanceof State || afterResource) {
      proposals.words(STOCK_COLUMNS, ContentAssistEntry.KIND_VALUE);
    }
    if (end != null) {
      inside(end);
    }
  }

  private void inside(EObject element) {
    new PathResolver(site.names())
        .inside(element)
        .forEach((name, target) -> proposals.element(name, target, ""));
  }
}
