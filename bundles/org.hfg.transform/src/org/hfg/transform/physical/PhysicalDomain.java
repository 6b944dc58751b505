package org.hfg.transform.physical;

import java.util.EnumMap;
import java.util.Map;
import org.hfg.model.Domain;
import org.hfg.model.ElementKind;
import org.hfg.model.VariableRole;
import org.hfg.transform.unit.CompoundUnit;
import org.hfg.transform.unit.UnitNames;

/** A domain with the SI units of its two variables. There is one for each declaration. */
final class PhysicalDomain {
  private final Domain declaration;
  private final CompoundUnit across;
  private final CompoundUnit through;
  private final Map<ElementKind, CompoundUnit> valueUnits = new EnumMap<>(ElementKind.class);

  PhysicalDomain(Domain declaration, CompoundUnit across, CompoundUnit through) {
    this.declaration = declaration;
    this.across = across;
    this.through = through;
  }

  Domain declaration() {
    return declaration;
  }

  CompoundUnit across() {
    return across;
  }

  CompoundUnit through() {
    return through;
  }

  String name() {
    return declaration.getName();
  }

  String acrossName() {
    return declaration.getAcross().getName();
  }

  String throughName() {
    return declaration.getThrough().getName();
  }

  boolean effortIsAcross() {
    return declaration.getEffort() == VariableRole.ACROSS;
  }

  private CompoundUnit effort() {
    return effortIsAcross() ? across : through;
  }

  private CompoundUnit flow() {
    return effortIsAcross() ? through : across;
  }

  /** The unit of the value of a dissipator or a store. */
  CompoundUnit valueUnit(ElementKind kind) {
    return valueUnits.computeIfAbsent(
        kind,
        key ->
            UnitNames.tidy(
                switch (kind) {
                  case RESISTANCE -> across.over(through);
                  case CAPACITANCE -> through.times(CompoundUnit.SECOND).over(across);
                  case INDUCTANCE -> across.times(CompoundUnit.SECOND).over(through);
                  case STIFFNESS -> through.over(across).over(CompoundUnit.SECOND);
                  default -> through.over(across);
                }));
  }

  /** The unit of the value of a two-port whose first port is in this domain. */
  CompoundUnit ratioUnit(ElementKind kind, PhysicalDomain second) {
    return UnitNames.tidy(
        switch (kind) {
          case TF -> effort().over(second.effort());
          case GY -> effort().over(second.flow());
          case GYRATOR -> across.over(second.through);
          default -> across.over(second.across);
        });
  }

  /** Whether the product of the two variables is of one kind in both domains, as two-ports need. */
  boolean sharesPowerWith(PhysicalDomain other) {
    return across
        .dimension()
        .times(through.dimension())
        .equals(other.across.dimension().times(other.through.dimension()));
  }
}
