package org.hfg.exchange.sysml.rules;

/** A way in which the import leaves something out, or has to choose. */
public enum Omission {
  NO_COUNTERPART("passed-over", "Passed over %s"),
  OUTSIDE("outside-system", "Passed over %s outside the system"),
  IDLE("passed-over", "Passed over %s without a capability, a flow or a stock"),
  NO_OPERAND("passed-over", "Passed over %s whose type is not an operand"),
  SECOND_STOCK("passed-over", "Passed over %s of an operand that the same part holds already"),
  NO_RESOURCE("passed-over", "Passed over %s of a stock, a physical part or a controller"),
  NOT_CONTROLLED(
      "passed-over", "Left %s out of a controller's lists, for being no resource or controller"),
  UNTYPED_FLOW("untyped-flow", "Made no flow of %s without a typed item or port"),
  LOOSE_FLOW("loose-flow", "Passed over %s with an end at no part of the system"),
  OPEN_FLOW("loose-flow", "Passed over %s to or from an outer port with nothing beyond it"),
  INNER_FLOW("passed-over", "Passed over %s within a single resource"),
  TRANSPORTER_FLOW("loose-flow", "Passed over %s to or from a transporter, which has no buffer"),
  LOOSE_LINK("passed-over", "Passed over %s without a bearing on the system's resources"),
  NO_DIRECTION("no-direction", "Found no single direction for %s, and let the flow run both ways"),
  NO_PERFORMER("no-performer", "Found no performer in the system for %s"),
  UNTYPED_PARAMETER("untyped-parameter", "Passed over %s without a type"),
  OPEN_WEIGHT("open-multiplicity", "Gave the weight 1 to %s without a fixed multiplicity"),
  OPEN_MULTIPLICITY(
      "open-multiplicity",
      "Made the least number of copies, but at least one, of %s without a fixed multiplicity"),
  RECURSION("recursive-part", "Stopped at %s that would contain itself without end"),
  UNREAD_TYPE("external-type", "Read only the name of %s from another file or a standard library"),
  LANE_BY_NAME(
      "lane-by-name", "Matched %s to a part by name alone, for lack of a represented element"),
  SEVERAL_HOSTS("passed-over", "Kept only the first allocation of %s"),
  BROKEN("unknown-reference", "Passed over %s with a reference to nothing");

  private final String code;
  private final String wording;

  Omission(String code, String wording) {
    this.code = code;
    this.wording = wording;
  }

  String code() {
    return code;
  }

  String about(String counted) {
    return wording.replace("%s", counted);
  }
}
