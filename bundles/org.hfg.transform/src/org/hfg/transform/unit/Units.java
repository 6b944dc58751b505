package org.hfg.transform.unit;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hfg.core.source.Words;
import org.hfg.core.unit.Unit;
import org.hfg.model.BaseUnit;
import org.hfg.model.Namespace;
import org.hfg.model.query.Declarations;
import org.hfg.transform.problem.Mistake;
import org.hfg.transform.problem.Problems;
import org.hfg.transform.problem.Trace;

/** The units of one model: the table's, and the base units that any of its files declares. */
public final class Units {
  private final Set<String> declared = new LinkedHashSet<>();
  private final Map<String, CompoundUnit> parsed = new HashMap<>();
  private final Trace trace;

  public Units(List<Namespace> namespaces, Trace trace, Problems problems) {
    this.trace = trace;
    for (Namespace namespace : namespaces) {
      for (BaseUnit unit : Declarations.of(namespace, BaseUnit.class)) {
        if (UnitTable.isTaken(unit.getName())) {
          problems.error(
              "duplicate-name",
              trace.name(unit),
              Words.quote(unit.getName())
                  + " is already a unit, so it cannot be declared as a new one.");
        } else {
          declared.add(unit.getName());
        }
      }
    }
  }

  /** The unit that a feature of an element holds as text; plain if it holds none. */
  public CompoundUnit of(EObject element, EStructuralFeature feature) {
    String text = (String) element.eGet(feature);
    try {
      return text == null ? CompoundUnit.PLAIN : parse(text);
    } catch (UnitException failure) {
      Mistake mistake = Mistake.of(failure.at(trace.of(element, feature)));
      // One missing declaration mends every use, while each misspelling needs its own edit.
      throw failure.getMessage().endsWith(";'.") ? mistake.causedBy(failure.getMessage()) : mistake;
    }
  }

  /** A unit that this model has produced, as a product again. */
  public CompoundUnit of(Unit unit) {
    try {
      return unit.isPlain() ? CompoundUnit.PLAIN : parse(unit.symbol());
    } catch (UnitException unusual) {
      return CompoundUnit.of(unit);
    }
  }

  public CompoundUnit parse(String text) throws UnitException {
    CompoundUnit unit = parsed.get(text);
    if (unit == null) {
      unit = UnitParser.parse(text, declared);
      parsed.put(text, unit);
    }
    return unit;
  }
}
