package org.hfg.exchange.sysml.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.source.ModelException;
import org.hfg.core.source.Words;
import org.hfg.exchange.sysml.rules.Expansion;
import org.hfg.exchange.sysml.rules.Instance;
import org.hfg.exchange.sysml.rules.Paths;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.v2.Library;
import org.hfg.model.Domain;
import org.hfg.model.DomainVariable;
import org.hfg.model.ElementKind;
import org.hfg.model.ElementType;
import org.hfg.model.HfgFactory;
import org.hfg.model.Member;
import org.hfg.model.VariableRole;

/** The domains and element types that physical parts need: the library's, and the model's own. */
final class Domains {
  private static final HfgFactory MAKE = HfgFactory.eINSTANCE;
  private static final Set<String> DEFINING =
      Set.of("across", "through", "acrossUnit", "throughUnit", "effort");

  private final Expansion model;
  private final Values values;
  private final Map<Node, Domain> domains = new HashMap<>();
  private final Map<Node, ElementType> types = new HashMap<>();
  private final UniqueNames typeNames = new UniqueNames();
  private final List<Member> declared = new ArrayList<>();

  Domains(Draft draft) {
    this.model = draft.model();
    this.values = draft.values();
  }

  /** Whether this attribute of the library's port says what a domain is, and so is no setting. */
  static boolean isDefining(String attribute) {
    return DEFINING.contains(attribute);
  }

  /** Those that the model has to declare. */
  List<Member> declared() {
    return declared;
  }

  /** The domain of a port, unless it may be in any. */
  Optional<Domain> of(Node port) {
    return model.inheritance().lineage(port).stream()
        .filter(general -> !general.isUsage() && variable(general, "across").isPresent())
        .findFirst()
        .map(definition -> domains.computeIfAbsent(definition, this::domain));
  }

  private Optional<Node> variable(Node definition, String role) {
    return model
        .inheritance()
        .feature(definition, role)
        .filter(feature -> feature.owner() == definition && !feature.name().equals(role));
  }

  private Domain domain(Node definition) {
    Domain domain = MAKE.createDomain();
    domain.setName(definition.title());
    if (!definition.is(Flag.LIBRARY)) {
      domain.setAcross(declare(definition, "across"));
      domain.setThrough(declare(definition, "through"));
      boolean through =
          values.valued(definition, "effort").stream()
              .flatMap(effort -> Paths.written(effort).stream())
              .anyMatch(
                  name ->
                      name.last().equals("through")
                          || name.last()
                              .equals(variable(definition, "through").orElseThrow().name()));
      domain.setEffort(through ? VariableRole.THROUGH : VariableRole.ACROSS);
      Draft.document(domain, definition.documentation());
      declared.add(domain);
    }
    return domain;
  }

  private DomainVariable declare(Node definition, String role) {
    Optional<Node> feature = variable(definition, role);
    Optional<String> unit = values.unit(definition, role + "Unit");
    if (feature.isEmpty() || unit.isEmpty()) {
      throw ModelException.wrongInput(
          "incomplete-domain",
          definition.span(),
          "The domain "
              + Words.quote(definition.name())
              + " must redefine "
              + Words.quote(role)
              + " under a name of its own, and give "
              + Words.quote(role + "Unit")
              + ".");
    }
    model.omissions().used(feature.get());
    DomainVariable variable = MAKE.createDomainVariable();
    variable.setName(feature.get().title());
    variable.setUnit(unit.get());
    return variable;
  }

  /** The library's element that a part specializes, or else its own element of a library's kind. */
  ElementType typeOf(Instance part) {
    List<Node> lineage = model.inheritance().lineage(part.node());
    Node definition =
        lineage.stream()
            .filter(
                general ->
                    general.is(Flag.LIBRARY) && !general.isUsage() && !general.is(Flag.ABSTRACT))
            .findFirst()
            .or(() -> model.inheritance().type(part.node()))
            .orElse(part.node());
    return types.computeIfAbsent(definition, this::elementType);
  }

  private ElementType elementType(Node definition) {
    ElementType type = MAKE.createElementType();
    type.setName(
        definition.is(Flag.LIBRARY) ? definition.name() : typeNames.fresh(definition.title()));
    if (!definition.is(Flag.LIBRARY)) {
      Optional<ElementKind> kind =
          ElementKind.VALUES.stream()
              .filter(law -> model.inheritance().isA(definition, Library.definitionOf(law)))
              .findFirst();
      Optional<Domain> domain = model.inheritance().feature(definition, "a").flatMap(this::of);
      if (kind.isEmpty() || domain.isEmpty()) {
        throw ModelException.wrongInput(
            "incomplete-element",
            definition.span(),
            Words.quote(definition.name())
                + " needs both a law and a domain: let it specialize an element such as 'Resistor', or a law such as 'Resistance' with its ports redefined.");
      }
      type.setKind(kind.get());
      type.setDomain(domain.get());
      Draft.document(type, definition.documentation());
      declared.add(type);
    }
    return type;
  }
}
