package org.hfg.exchange.sysml.v1;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.v2.Library;
import org.hfg.exchange.xml.XmlElement;

/** Tells what the classifiers and properties of UML are in a SysML model. */
final class Metaclasses {
  private static final Set<String> BLOCKS =
      Set.of(
          "Class",
          "Component",
          "Node",
          "Device",
          "ExecutionEnvironment",
          "Actor",
          "AssociationClass");
  private static final Set<String> VALUE_TYPES = Set.of("DataType", "PrimitiveType", "Enumeration");

  private final Xmi xmi;

  Metaclasses(Xmi xmi) {
    this.xmi = xmi;
  }

  /** The kind of a type; {@code OTHER} for a requirement, a constraint block or what is no type. */
  Kind ofType(XmlElement type) {
    String metaclass = Xmi.metaclass(type);
    if (VALUE_TYPES.contains(metaclass) || xmi.has(type, "ValueType")) {
      return Kind.VALUE;
    } else if (metaclass.equals("Interface")
        || xmi.has(type, "InterfaceBlock", "FlowSpecification")) {
      return Kind.PORT;
    } else if (metaclass.equals("Signal")) {
      return Kind.ITEM;
    }
    return BLOCKS.contains(metaclass) && specialNoun(type).isEmpty() ? Kind.PART : Kind.OTHER;
  }

  private Optional<String> specialNoun(XmlElement element) {
    return xmi.stereotype(
            element,
            "ConstraintBlock",
            "Requirement",
            "extendedRequirement",
            "functionalRequirement",
            "performanceRequirement",
            "interfaceRequirement",
            "physicalRequirement",
            "businessRequirement",
            "usabilityRequirement",
            "designConstraint",
            "View",
            "Viewpoint",
            "Stakeholder",
            "TestCase",
            "Satisfy",
            "Verify",
            "Refine",
            "Trace",
            "DeriveReqt")
        .map(applied -> words(applied.localName()));
  }

  /** What messages call an element. */
  String noun(XmlElement element) {
    String metaclass = Xmi.metaclass(element);
    return specialNoun(element)
        .map(
            noun ->
                noun.matches("satisfy|verify|refine|derive reqt")
                    ? "'" + noun.replace(" reqt", "") + "' link"
                    : noun)
        .orElse(metaclass.equals("Class") ? "block" : words(metaclass));
  }

  private static String words(String camelCase) {
    return camelCase.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }

  /** The kind of a property. A part may still be a mere reference. */
  Kind ofProperty(XmlElement property) {
    if (Xmi.metaclass(property).equals("Port")) {
      return Kind.PORT;
    } else if (xmi.has(property, "FlowProperty")) {
      return Kind.ITEM;
    } else if (xmi.has(
        property,
        "ConstraintProperty",
        "ParticipantProperty",
        "ConnectorProperty",
        "AdjunctProperty")) {
      return Kind.OTHER;
    } else if (xmi.has(property, "ValueProperty")) {
      return Kind.VALUE;
    }
    boolean linked =
        !Xmi.references(property, "association").isEmpty()
            || xmi.has(property, "PartProperty")
            || property.children("type").stream().map(Xmi::metaclass).anyMatch(BLOCKS::contains)
            || Xmi.references(property, "type").stream()
                .anyMatch(id -> id.contains("#" + Library.NAME + "."));
    Kind type =
        xmi.referents(property, "type").stream()
            .findFirst()
            .map(this::ofType)
            .orElse(linked ? Kind.PART : Kind.VALUE);
    return type == Kind.PORT ? Kind.VALUE : type;
  }

  boolean isComposite(XmlElement property) {
    return Xmi.text(property, "aggregation").equals("composite")
        || xmi.has(property, "PartProperty");
  }
}
