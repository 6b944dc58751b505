package org.hfg.transform.physical;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfg.core.source.Words;
import org.hfg.model.Domain;
import org.hfg.model.DomainVariable;
import org.hfg.model.ElementKind;
import org.hfg.model.ElementType;
import org.hfg.model.HfgPackage;
import org.hfg.transform.instance.Scope;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;
import org.hfg.transform.value.Context;

/** Reads and checks the domains and element types that a model declares or uses. */
final class Domains {
  private static final Set<ElementKind> TWO_PORTS =
      EnumSet.of(ElementKind.TRANSFORMER, ElementKind.GYRATOR, ElementKind.TF, ElementKind.GY);

  private final Context context;
  private final Map<Domain, PhysicalDomain> known = new HashMap<>();

  Domains(Context context) {
    this.context = context;
  }

  static boolean isTwoPort(ElementType type) {
    return TWO_PORTS.contains(type.getKind());
  }

  PhysicalDomain of(Domain domain) {
    return known.computeIfAbsent(Mistake.linked(domain), this::read);
  }

  private PhysicalDomain read(Domain domain) {
    if (domain.getAcross().getName().equals(domain.getThrough().getName())) {
      throw Mistake.at(
          "duplicate-name",
          context.trace().name(domain.getThrough()),
          "The two variables of " + Words.quote(domain.getName()) + " need different names.");
    }
    return new PhysicalDomain(domain, unit(domain.getAcross()), unit(domain.getThrough()));
  }

  private CompoundUnit unit(DomainVariable variable) {
    return UnitNames.coherent(
        context.units().of(variable, HfgPackage.Literals.DOMAIN_VARIABLE__UNIT));
  }

  /** The domain that all parts of a type are in; nothing if they take it from their neighbours. */
  Optional<PhysicalDomain> of(ElementType type) {
    boolean stated = type.getDomain() != null;
    if (stated && isTwoPort(type)) {
      throw Mistake.at(
          "wrong-domain",
          context.trace().name(type),
          Words.quote(type.getName())
              + " has two ports, whose points give their domains, so it takes no 'in'.");
    } else if (!stated && !isTwoPort(type) && type.getKind() != ElementKind.LAW) {
      throw Mistake.at(
          "wrong-domain",
          context.trace().name(type),
          "The element " + Words.quote(type.getName()) + " needs a domain, as in 'in Electrical'.");
    }
    return stated ? Optional.of(of(type.getDomain())) : Optional.empty();
  }

  /** The domains that a scope can name. */
  List<PhysicalDomain> visibleIn(Scope scope) {
    return scope.visible().stream()
        .flatMap(outer -> outer.members(Domain.class).stream())
        .distinct()
        .map(this::of)
        .toList();
  }
}
