package org.hfg.design.edit;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hfg.language.StandardLibrary;
import org.hfg.model.ElementKind;
import org.hfg.model.ElementType;
import org.hfg.model.PartType;

/** The name and the value with which a new part starts. */
final class PartDefaults {
  /** The letter and the unit that engineers write for a type of the standard library. */
  private record Custom(String letter, String unit) {}

  private static final Map<String, Custom> CUSTOMS =
      Map.ofEntries(
          custom("Resistor", "R", "ohm"),
          custom("Capacitor", "C", "F"),
          custom("Inductor", "L", "H"),
          custom("Damper", "b", "N*s/m"),
          custom("Mass", "m", "kg"),
          custom("Spring", "k", "N/m"),
          custom("RotaryDamper", "B", "N*m*s/rad"),
          custom("Inertia", "J", "kg*m^2"),
          custom("TorsionSpring", "K", "N*m/rad"),
          custom("FluidResistor", "R", "Pa*s/m^3"),
          custom("Tank", "C", "m^3/Pa"),
          custom("Inertance", "I", "kg/m^4"),
          custom("ThermalResistor", "R", "K/W"),
          custom("HeatCapacity", "C", "J/K"));

  private PartDefaults() {}

  private static Map.Entry<String, Custom> custom(String type, String letter, String unit) {
    return Map.entry(type, new Custom(letter, unit));
  }

  private static Optional<Custom> custom(PartType type) {
    return Optional.ofNullable(CUSTOMS.get(type.getName()))
        .filter(custom -> type.eContainer() == StandardLibrary.file().root());
  }

  static String stem(PartType type) {
    String name = type.getName();
    int first = name.offsetByCodePoints(0, 1);
    String lowered =
        name.length() == 2
            ? name.toLowerCase(Locale.ROOT)
            : name.substring(0, first).toLowerCase(Locale.ROOT) + name.substring(first);
    return custom(type).map(Custom::letter).orElse(name.endsWith("Source") ? "source" : lowered);
  }

  /** One, in the unit of the type's law; nothing for a block or a part with a law of its own. */
  static Optional<String> value(PartType type) {
    if (!(type instanceof ElementType element) || element.getKind() == ElementKind.LAW) {
      return Optional.empty();
    } else if (element.getDomain() == null || element.getDomain().eIsProxy()) {
      return Optional.of("1");
    }
    return Optional.of("1 [" + custom(type).map(Custom::unit).orElseGet(() -> unit(element)) + "]");
  }

  private static String unit(ElementType type) {
    String across = type.getDomain().getAcross().getUnit();
    String through = type.getDomain().getThrough().getUnit();
    return switch (type.getKind()) {
      case ACROSS_SOURCE -> across;
      case THROUGH_SOURCE -> through;
      case CONDUCTANCE -> over(through, across);
      case CAPACITANCE -> over(through + "*s", across);
      case INDUCTANCE -> over(across + "*s", through);
      case STIFFNESS -> over(through, across + "*s");
      default -> over(across, through);
    };
  }

  private static String over(String above, String below) {
    return above + "/" + (below.matches("\\p{L}+") ? below : "(" + below + ")");
  }
}
