package org.hfg.exchange.sysml.tree;

import java.util.Set;
import java.util.regex.Pattern;
import org.hfg.exchange.sysml.syntax.Keywords;

/** What is known of the standard libraries of SysML v2, which are not read. */
final class StandardLibrary {
  private static final Set<String> SCALARS =
      Keywords.words(
          "ScalarValue Boolean String NumericalValue Number Complex Real Rational Integer Natural Positive");
  private static final Pattern OF_VALUES =
      Pattern.compile(
          "ISQ\\w*|SI|SIPrefixes|USCustomaryUnits|\\w+Functions|\\w+Calculations|Quantities|MeasurementReferences|Time|Collections|VectorValues");
  private static final Set<String> OF_STRUCTURE =
      Keywords.words(
          """
      Actions Allocations AnalysisCases AnalysisTooling Attributes Base Calculations Cases CausationConnections
      CauseAndEffect Clocks Connections Constraints ControlPerformances DerivationConnections
      FeatureReferencingPerformances FlowConnections Flows ImageMetadata Interfaces Items KerML Links Metadata Metaobjects
      ModelingMetadata Objects Observation Occurrences ParametersOfInterestMetadata Parts Performances Ports
      RequirementDerivation Requirements RiskMetadata ShapeItems SpatialFrames SpatialItems StandardViewDefinitions
      StatePerformances StateSpaceRepresentation States SysML TradeStudies Transfers TransitionPerformances
      Triggers UseCases VerificationCases Views
      """);

  /** Features that every part, action or link inherits without saying so. */
  private static final Set<String> IMPLIED =
      Keywords.words(
          """
      self that this start done source target payload receiver sender sentMessage acceptedMessage sourceEvent
      targetEvent participant subparts subitems subactions subports ownedPorts performedActions shape
      envelopingShapes boundingShapes voids localClock startShot endShot timeSlices snapshots suboccurrences
      incomingTransfers outgoingTransfers result
      """);

  private StandardLibrary() {}

  static boolean hasPackage(String name) {
    return name.equals("ScalarValues")
        || OF_VALUES.matcher(name).matches()
        || OF_STRUCTURE.contains(name);
  }

  static boolean isImplied(String feature) {
    return IMPLIED.contains(feature);
  }

  /** Whether an element of this kind may have the name from that package. */
  static boolean maySupply(String library, String name, Kind user) {
    if (library.equals("ScalarValues")) {
      return SCALARS.contains(name);
    }
    return !OF_VALUES.matcher(library).matches()
        || user != Kind.PART && user != Kind.ACTION && user != Kind.PORT;
  }
}
